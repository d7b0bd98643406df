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

_RAFT, _CUSHION, _PILE, _RAKED = "0.72", "#f0d060", "#28506e", "#8fb0c8"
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
        ("Raked piles in plan", _RAKED, any(g._radians()[:, 0].any() for g in foundation.piles)),
        ("Soil", _STRATA[0], True),
    )
    entries: dict[str, Artist] = {name: Patch(color=fill) for name, fill, there in parts if there}
    legend(figure, entries)
    return figure


def _interfaces(soil: Soil) -> Floats:
    return np.cumsum([0.0, *(thickness for thickness, _ in soil.layers)])


def _shaft(head: Floats, tip: Floats, diameter: float) -> Polygon:
    """A pile as it is seen in one plane."""
    run = tip - head
    side = 0.5 * diameter * np.array([-run[1], run[0]]) / np.hypot(*run)
    return Polygon([head - side, head + side, tip + side, tip - side])


def _draw_plan(axes: Axes, foundation: Foundation) -> None:
    if foundation.raft:
        axes.add_patch(Polygon(foundation.raft.outline, facecolor=_RAFT, edgecolor="0.2"))
    for group, ends in zip(foundation.piles, foundation._pile_axes(), strict=True):
        heads = [Circle((x, y), group.diameter / 2) for x, y in group.xy]
        axes.add_collection(PatchCollection(heads, color=_PILE, zorder=3))
        raked = [_shaft(a, b, group.diameter) for a, b in ends[..., :2] if (a != b).any()]
        if raked:
            axes.add_collection(PatchCollection(raked, color=_RAKED, linewidth=0.3, zorder=2))
    axes.margins(0.1)
    axes.autoscale_view()
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_box_aspect(1)
    axes.locator_params(nbins=6)
    axes.set(title="Plan", xlabel="x (m)", ylabel="y (m)")


def _draw_section(axes: Axes, foundation: Foundation) -> None:
    """The soil under a cushion keeps its depths, so what is over the cushion is raised by it."""
    raft, piles = foundation.raft, foundation.piles
    shafts = [
        _shaft(head, tip, group.diameter)
        for group, ends in zip(piles, foundation._pile_axes(), strict=True)
        for head, tip in np.unique((ends[..., ::2] * (1, -1)).round(6), axis=0)
    ]
    if raft:
        x = raft.outline[:, 0]
    else:
        x = np.concatenate([g.xy[:, 0] + side * g.diameter for g in piles for side in (-1, 1)])
    depth = raft.depth if raft else 0.0
    cushion = foundation.cushion[0] if foundation.cushion else 0.0
    edges = np.column_stack([x, np.full(len(x), -depth)])
    corners = np.concatenate([edges, *(shaft.get_xy() for shaft in shafts)])
    width, reach = np.ptp(corners[:, 0]), -corners[:, 1].min()
    size = max(width, reach)
    underside = cushion - depth if raft else foundation.free_height or 0.02 * size
    thickness = depth or 0.05 * size
    left, top = corners[:, 0].min() - 0.1 * size, underside + thickness + 0.1 * size
    side = max(width + 0.6 * size, top + 1.2 * reach)
    bottom = top - max(top + 1.2 * reach, 0.6 * side)

    _draw_strata(axes, foundation.soil, bottom, depth, cushion)
    axes.axhspan(-depth, cushion - depth, color=_CUSHION, linewidth=0)
    slab = Rectangle((x.min(), underside), np.ptp(x), thickness)
    axes.add_collection(PatchCollection([slab], facecolor=_RAFT, edgecolor="0.2", zorder=3))
    axes.add_collection(PatchCollection(shafts, color=_PILE, linewidth=0.3, zorder=2))
    axes.set(xlim=(left, left + side), ylim=(bottom, top), aspect="equal")
    axes.set(title="Section", xlabel="x (m)", ylabel="z (m)")
    axes.grid(False)


def _draw_strata(axes: Axes, soil: Soil, bottom: float, cut: float, lift: float) -> None:
    """The soil is parted at the depth `cut`, and what is above is raised by `lift`."""
    tops = _interfaces(soil)
    names = [f"Vs {material.vs:.0f} m/s" for _, material in soil.layers]
    names.append(f"Vs {soil.halfspace.vs:.0f} m/s" if soil.halfspace else "Rigid base")
    for index, (start, name) in enumerate(zip(tops, names, strict=True)):
        if start >= -bottom:
            break
        is_base = index == len(soil.layers)
        end = -bottom if is_base else min(tops[index + 1], -bottom)
        fill = "0.85" if is_base and not soil.halfspace else _STRATA[index % 2]
        parts = [(lift - min(end, cut), lift - start), (-end, -max(start, cut))]
        for under, top in parts if lift else [(-end, -start)]:
            if top > under:
                axes.axhspan(under, top, color=fill, linewidth=0)
            if top - under > -0.06 * bottom:
                place, middle = axes.get_yaxis_transform(), (top + under) / 2
                axes.text(0.98, middle, name, transform=place, ha="right", va="center", size=8)
