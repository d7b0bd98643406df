"""Materials, and layers of them."""

from collections.abc import Iterable
from typing import Any, Literal, Self, TypeAlias

from .._core.arguments import choice, instance, number, optional
from .._core.library import call, create, lib
from .._core.values import Handle, Model
from .curves import Curves

DampingForm: TypeAlias = Literal["standard", "shake"]
DAMPING_FORMS = {"standard": lib.PERIODIC_DAMPING_STANDARD, "shake": lib.PERIODIC_DAMPING_SHAKE}

_STIFFNESSES = ("young", "shear", "vs")


class Material(Model):
    """An isotropic, linear material with hysteretic damping. Give one of young, shear and vs.

    young, shear: Young's modulus and the shear modulus, in Pa.
    vs: the shear-wave velocity, in m/s.
    poisson: from -0.99 to 0.4999.
    density: in kg/m³.
    damping: a ratio, so 0.05 for 5%.
    damping_form: "standard" is G(1 + 2iξ); "shake" keeps |G|.
    curves: by which Soil.equivalent_linear and System.respond soften a soil's layer. The stiffness
        is then that at small strain, and the curves give the damping. Nothing else uses them.

    All are attributes too, as is `vp`, the compression-wave velocity in m/s.
    """

    def __init__(
        self,
        *,
        young: float | None = None,
        shear: float | None = None,
        vs: float | None = None,
        poisson: float,
        density: float,
        damping: float = 0.0,
        damping_form: DampingForm = "standard",
        curves: Curves | None = None,
    ) -> None:
        offered = zip(_STIFFNESSES, (young, shear, vs), strict=True)
        given = {name: number(name, value) for name, value in offered if value is not None}
        if len(given) != 1:
            raise TypeError("give exactly one of young, shear and vs")
        make = {
            "young": lib.periodic_material_create_from_young,
            "shear": lib.periodic_material_create_from_shear,
            "vs": lib.periodic_material_create_from_vs,
        }[next(iter(given))]
        given["poisson"] = number("poisson", poisson)
        given["density"] = number("density", density)
        given["damping"] = number("damping", damping)
        handle = create(make, *given.values(), free=lib.periodic_material_free)
        form = choice("damping_form", damping_form, DAMPING_FORMS)
        call(lib.periodic_material_set_damping_form, handle, form)

        self.young: float = given.get("young", lib.periodic_material_young(handle))
        self.shear: float = given.get("shear", lib.periodic_material_shear(handle))
        self.vs: float = given.get("vs", lib.periodic_material_vs(handle))
        self.vp: float = lib.periodic_material_vp(handle)
        self.poisson = given["poisson"]
        self.density = given["density"]
        self.damping = given["damping"]
        self.damping_form = damping_form
        self.curves = optional("curves", curves, Curves)
        self._freeze(handle, **given, damping_form=damping_form, curves=curves)

    def replace(self, **changes: Any) -> Self:
        """A copy with some arguments changed. A new young, shear or vs displaces the old one."""
        if changes.keys() & set(_STIFFNESSES):
            changes = dict.fromkeys(_STIFFNESSES) | changes
        return super().replace(**changes)


Layer: TypeAlias = tuple[float, Material]


def material_from_handle(handle: Handle, curves: Curves | None = None) -> Material:
    keeps_modulus = lib.periodic_material_damping_form(handle) == lib.PERIODIC_DAMPING_SHAKE
    return Material(
        vs=lib.periodic_material_vs(handle),
        poisson=lib.periodic_material_poisson(handle),
        density=lib.periodic_material_density(handle),
        damping=lib.periodic_material_damping(handle),
        damping_form="shake" if keeps_modulus else "standard",
        curves=curves,
    )


def layer(name: str, value: Layer) -> Layer:
    if not isinstance(value, tuple | list) or len(value) != 2:
        raise TypeError(f"{name} must be a pair, (thickness, material)")
    return (
        number(f"the thickness of {name}", value[0]),
        instance(f"the material of {name}", value[1], Material),
    )


def checked_layers(layers: Iterable[Layer]) -> tuple[Layer, ...]:
    return tuple(layer(f"layers[{index}]", value) for index, value in enumerate(layers))
