"""Forces along piles."""

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure

from .._core.display import prefixed
from .._models.forces import PileForces
from ._canvas import legend, line_style, panels

_NOISE = 1e-9


def pile_forces(forces: PileForces, *, figure: Figure | None = None) -> Figure:
    """Axial force, shear and moment against depth, with a line for each pile.

    Forces at 0 Hz are drawn with their signs, and the others as amplitudes or peaks.
    """
    figure, all_axes = panels(figure, 1, 3, 5.0, sharey=True)
    is_static = forces.frequency == 0
    values = forces.forces.real if is_static else np.abs(forces.forces)
    noise = _NOISE * np.abs(values).max()
    in_xz, in_yz = "In the x-z plane", "In the y-z plane"
    styles = {"": line_style(2) | {"linestyle": "-"}, in_xz: line_style(0), in_yz: line_style(1)}
    contents = (
        ("Axial force", "N", {"": 2}),
        ("Shear", "N", {in_xz: 0, in_yz: 1}),
        ("Bending moment", "N m", {in_xz: 4, in_yz: 3}),
    )
    lines: dict[str, Artist] = {}
    for axes, (name, unit, parts) in zip(all_axes, contents, strict=True):
        unit, size = prefixed(unit, np.abs(values[..., list(parts.values())]).max())
        for label, dof in parts.items():
            if np.abs(values[..., dof]).max() > noise:
                style = styles[label] | {"linewidth": 1.0}
                lines[label], *_ = axes.plot(values[..., dof].T / size, forces.depths.T, **style)
        axes.axvline(0, color="0.5", linewidth=0.6)
        axes.set_xlabel(f"{name} ({unit})")
    all_axes[0].set(ylabel="Depth (m)", ylim=(forces.depths.max(), forces.depths.min()))
    kind = "Peaks" if forces.frequency is None else f"Amplitudes at {forces.frequency:g} Hz"
    figure.suptitle("Static forces, with tension positive" if is_static else kind, size=10)
    legend(figure, lines)
    return figure
