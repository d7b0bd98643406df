"""The bases of models and results: values that cannot change and that pickle."""

import dataclasses
from collections.abc import Callable
from typing import Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

Handle: TypeAlias = Any
Floats: TypeAlias = NDArray[np.float64]
Complexes: TypeAlias = NDArray[np.complex128]


def _brief(value: object) -> str:
    if isinstance(value, np.ndarray):
        if value.size > 12:
            return f"<{' x '.join(map(str, value.shape))} {value.dtype}>"
        return repr(value.tolist())
    if isinstance(value, tuple) and len(value) > 6:
        return f"({value[0]!r}, ... {len(value) - 1} more)"
    return repr(value)


def _as_call(name: str, arguments: dict[str, Any]) -> str:
    given = (f"{key}={_brief(value)}" for key, value in arguments.items() if value is not None)
    return f"{name}({', '.join(given)})"


def _hashable(value: object) -> object:
    return (value.shape, value.tobytes()) if isinstance(value, np.ndarray) else value


def _remake(kind: type, maker: str | None, arguments: dict[str, Any]) -> Any:
    make: Callable[..., Any] = getattr(kind, maker) if maker else kind
    return make(**arguments)


class Model:
    """An immutable value, defined by the arguments that it was made from."""

    _handle: Handle
    _maker: str | None
    _arguments: dict[str, Any]

    def _freeze(self, handle: Handle = None, maker: str | None = None, /, **arguments: Any) -> Self:
        """End construction. `maker` names the class method, if one was used, and `arguments` are
        what it takes; by default they are the attributes that have been set."""
        arguments = arguments or dict(vars(self))
        vars(self).update(_handle=handle, _maker=maker, _arguments=arguments)
        return self

    def replace(self, **changes: Any) -> Self:
        """A copy with some of the arguments that it was made from changed."""
        copy: Self = _remake(type(self), self._maker, self._arguments | changes)
        return copy

    def __setattr__(self, name: str, value: object) -> None:
        if "_arguments" in vars(self):
            self.__delattr__(name)
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot change; use replace({name}=...)")

    def __reduce__(self) -> tuple[Any, ...]:
        return _remake, (type(self), self._maker, self._arguments)

    def _identity(self) -> tuple[object, ...]:
        return type(self), self._maker, *map(_hashable, self._arguments.values())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Model) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def __repr__(self) -> str:
        name = type(self).__name__ + (f".{self._maker}" if self._maker else "")
        return _as_call(name, self._arguments)


@dataclasses.dataclass(frozen=True, repr=False, eq=False)
class Result:
    """Named fields, with a repr that abridges large arrays."""

    def __repr__(self) -> str:
        shown = (field.name for field in dataclasses.fields(self) if field.repr)
        return _as_call(type(self).__name__, {name: getattr(self, name) for name in shown})
