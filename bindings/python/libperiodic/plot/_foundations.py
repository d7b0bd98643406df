"""Drawings of soils and foundations."""

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PatchCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Patch, Polygon, Rectangle

from .._core.values import Floats
from .._models.foundation import Foundation
from .._models.soil import Soil
from ._canvas import colour, legend, line_style, panels

_RAFT, _CUSHION, _PILE = "0.72", "#f0d060", "#28506e"
_STRATA = "#efe3d0", "#dfcbae"


def soil(soil: Soil, *, highest_frequency: float = 25.0, figure: Figure | None = None) -> Figure:
    """The profile of shear-wave velocity, and the amplification up to a frequency in Hz."""
    figure, (profile, gain) = panels(figure, 1, 2, 3.8)
    depths = list(_interfaces(soil))
    speeds = [material.vs for _, material in soil.layers]
    bottom = 1.2 * soil.depth or 10.0
    if soil.halfspace:
        depths.append(bottom)
        speeds.append(soil.halfspace.vs)
    else:
        base = profile.axhspan(soil.depth, bottom, facecolor="0.85", edgecolor="0.5", hatch="//")
        legend(figure, {"Rigid base": base})
    profile.stairs(speeds, depths, orientation="horizontal", baseline=None, **line_style(0))
    profile.set(xlabel="Shear-wave velocity (m/s)", ylabel="Depth (m)", ylim=(bottom, 0))
    profile.set_xlim(0, 1.1 * max(speeds, default=1.0))

    # A prime count misses the round frequencies at which an undamped soil may resonate.
    frequencies = np.linspace(0, highest_frequency, 997, endpoint=False)
    gain.plot(frequencies, np.abs(soil.transfer(frequencies)), color=colour(0))
    gain.set(xlabel="Frequency (Hz)", ylabel="S-wave amplification, surface / outcrop")
    gain.set(xlim=(0, highest_frequency), ylim=(0, 1.1 * gain.get_ylim()[1]))
    return figure


def foundation(foundation: Foundation, *, figure: Figure | None = None) -> Figure:
    """The plan, and the section seen along y, to scale."""
    figure, (plan, section) = panels(figure, 1, 2, 5.1)
    _draw_plan(plan, foundation)
    _draw_section(section, foundation)
    parts = (
        ("Raft" if foundation.raft else "Cap, off the ground", _RAFT, True),
        ("Cushion", _CUSHION, foundation.cushion),
        ("Piles", _PILE, foundation.piles),
        ("Soil", _STRATA[0], True),
    )
    entries: dict[str, Artist] = {name: Patch(color=fill) for name, fill, there in parts if there}
    legend(figure, entries)
    return figure


def _interfaces(soil: Soil) -> Floats:
    return np.cumsum([0.0, *(thickness for thickness, _ in soil.layers)])


def _draw_plan(axes: Axes, foundation: Foundation) -> None:
    if foundation.raft:
        axes.add_patch(Polygon(foundation.raft.outline, facecolor=_RAFT, edgecolor="0.2"))
    for group in foundation.piles:
        heads = [Circle((x, y), group.diameter / 2) for x, y in group.xy]
        axes.add_collection(PatchCollection(heads, color=_PILE, zorder=2))
    axes.margins(0.1)
    axes.autoscale_view()
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_box_aspect(1)
    axes.set(title="Plan", xlabel="x (m)", ylabel="y (m)")


def _draw_section(axes: Axes, foundation: Foundation) -> None:
    """The soil's surface is z = 0, and a cushion lies on it."""
    sides = [
        group.xy[:, 0] + side * group.diameter for group in foundation.piles for side in (-1, 1)
    ]
    x = foundation.raft.outline[:, 0] if foundation.raft else np.concatenate(sides)
    whole = np.concatenate([x, *sides])
    reach = max((group.length for group in foundation.piles), default=0.0)
    size = max(np.ptp(whole), reach)
    cushion = foundation.cushion[0] if foundation.cushion else 0.0
    underside = cushion if foundation.raft else 0.02 * size
    left, top = whole.min() - 0.1 * size, underside + 0.15 * size
    side = max(np.ptp(whole) + 0.6 * size, top + 1.2 * reach)
    bottom = top - max(top + 1.2 * reach, 0.6 * side)

    _draw_strata(axes, foundation.soil, bottom)
    axes.axhspan(0, cushion, color=_CUSHION, linewidth=0)
    slab = Rectangle((x.min(), underside), np.ptp(x), 0.05 * size)
    axes.add_collection(PatchCollection([slab], facecolor=_RAFT, edgecolor="0.2", zorder=3))
    for group in foundation.piles:
        height = group.length + underside - cushion
        shafts = [
            Rectangle((centre - group.diameter / 2, -group.length), group.diameter, height)
            for centre in np.unique(group.xy[:, 0])
        ]
        axes.add_collection(PatchCollection(shafts, color=_PILE, linewidth=0.3, zorder=2))
    axes.set(xlim=(left, left + side), ylim=(bottom, top), aspect="equal")
    axes.set(title="Section", xlabel="x (m)", ylabel="z (m)")
    axes.grid(False)


def _draw_strata(axes: Axes, soil: Soil, bottom: float) -> None:
    tops = -_interfaces(soil)
    names = [f"Vs {material.vs:.0f} m/s" for _, material in soil.layers]
    names.append(f"Vs {soil.halfspace.vs:.0f} m/s" if soil.halfspace else "Rigid base")
    for index, (top, name) in enumerate(zip(tops, names, strict=True)):
        if top <= bottom:
            break
        is_base = index == len(soil.layers)
        under = bottom if is_base else max(tops[index + 1], bottom)
        fill = "0.85" if is_base and not soil.halfspace else _STRATA[index % 2]
        axes.axhspan(under, top, color=fill, linewidth=0)
        if top - under > -0.06 * bottom:
            place = axes.get_yaxis_transform()
            axes.text(
                0.98, (top + under) / 2, name, transform=place, ha="right", va="center", size=8
            )
