"""Materials and layers in a case file."""

from collections.abc import Callable

from .._core.errors import suggestion
from .._models.material import DAMPING_FORMS, Layer, Material
from . import quantities
from .curves import curves
from .entry import Entry, number, one_of, text

_SLOWEST_USUAL_VS = 5.0


def _defined(entry: Entry) -> Material:
    given = entry.fields(
        {"poisson": number, "density": quantities.density},
        {
            "young": quantities.modulus,
            "shear": quantities.modulus,
            "vs": quantities.velocity,
            "damping": quantities.damping,
            "damping_form": one_of(DAMPING_FORMS),
            "curves": curves,
        },
    )
    stiffness = entry.child(entry.only_one("young", "shear", "vs"))
    made = entry.make(Material, **given)
    if made.vs < _SLOWEST_USUAL_VS and stiffness.place not in entry.context.doubts:
        stiffness.doubt(f"it gives a Vs of only {made.vs:.2g} m/s: is it in Pa, not kPa or MPa?")
    return made


def define_materials(entry: Entry) -> None:
    entry.expect(dict, "a table, as in [materials.clay]")
    for name in entry.value:
        entry.context.materials[name] = _defined(entry.child(name))


def material(entry: Entry) -> Material:
    """The name of one under [materials], or a table."""
    if isinstance(entry.value, dict):
        return _defined(entry)
    known = entry.context.materials
    if text(entry) not in known:
        raise entry.error(f"there is no material {entry.value!r}; {suggestion(entry.value, known)}")
    return known[entry.value]


def layer(thickness: Callable[[Entry], float]) -> Callable[[Entry], Layer]:
    def read(entry: Entry) -> Layer:
        given = entry.fields({"thickness": thickness, "material": material})
        return given["thickness"], given["material"]

    return read
