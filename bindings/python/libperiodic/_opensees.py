"""Springs and dashpots as OpenSees commands."""

import re
from typing import Literal

import numpy as np

from ._core.arguments import choice, instance
from ._core.display import printable
from ._core.errors import warn
from ._core.values import Floats
from ._models.springs import Springs

_HEADER = """\
Springs and dashpots from libperiodic, in N, m and s. They hold at {frequency:g} Hz only.
One element carries both whole 6 x 6 matrices, with every coupling term and sign.
It needs a model with -ndm 3 -ndf 6 and z up. Put both nodes at the point that the springs refer
to, and fix the ground node. Rows and columns are ux, uy, uz, rx, ry, rz, along the model's
axes. Without -orient, nodes that rounding sets apart would turn them."""

_TCL = """\
proc add_springs {{element_tag ground_node structure_node}} {{
    set stiffness {{
{stiffness}
    }}
    set damping {{
{damping}
    }}
    element linearElasticSpring $element_tag $ground_node $structure_node \\
        -dir 1 2 3 4 5 6 -stif {{*}}$stiffness -orient 1 0 0 0 1 0 -damp {{*}}$damping
}}
"""

_PYTHON = """\
def add_springs(ops, element_tag, ground_node, structure_node):
    stiffness = [
{stiffness}
    ]
    damping = [
{damping}
    ]
    ops.element("linearElasticSpring", element_tag, ground_node, structure_node,
                "-dir", 1, 2, 3, 4, 5, 6, "-stif", *stiffness,
                "-orient", 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, "-damp", *damping)
"""


def opensees_script(
    springs: Springs, language: Literal["tcl", "python"] = "tcl", *, title: str = ""
) -> str:
    """A script that defines add_springs, which joins a node to the ground by these springs.

    It warns if they are negative for some motion, since a time history could then diverge.
    """
    template, separator = choice(
        "language", language, {"tcl": (_TCL, ""), "python": (_PYTHON, ",")}
    )
    doubts = _negative_motions(instance("springs", springs, Springs))
    for doubt in doubts:
        warn(doubt)
    comments = _HEADER.format(frequency=springs.frequency).splitlines()
    comments += [f"Case: {title}"] if title else []
    comments += [f"WARNING: {message}" for message in (*springs.warnings, *doubts)]
    body = template.format(
        stiffness=_literal(springs.stiffness, separator),
        damping=_literal(springs.damping, separator),
    )
    return "".join(map(_comment, comments)) + "\n" + body


def _negative_motions(springs: Springs) -> list[str]:
    return [
        f"the {name} matrix at {springs.frequency:g} Hz is negative for some motion, so a time "
        "history with it may diverge; take the springs at a lower frequency"
        for name, matrix in (("stiffness", springs.stiffness), ("damping", springs.damping))
        if _is_indefinite(matrix)
    ]


def _is_indefinite(matrix: Floats) -> bool:
    """Judged at a unit diagonal, since translations and rotations differ in units."""
    diagonal = np.abs(np.diag(matrix))
    scale = np.sqrt(np.maximum(diagonal, 1e-9 * diagonal.max() or 1.0))
    return bool(np.linalg.eigvalsh(matrix / np.outer(scale, scale))[0] < -1e-4)


def _literal(matrix: Floats, separator: str) -> str:
    lines = (" ".join(f"{value!r}{separator}" for value in row) for row in matrix.tolist())
    return "\n".join(8 * " " + line for line in lines)


def _comment(text: str) -> str:
    """Tcl reads backslashes and braces even in a comment, so they go, with line breaks."""
    return "# " + re.sub(r"[\\{}]", " ", printable(text)).rstrip() + "\n"
