"""Springs as OpenSees commands."""

import ast
import subprocess
from types import SimpleNamespace

import numpy as np
import pytest
from papers import BASELINE

import libperiodic as lp

SPRINGS = BASELINE.springs(2.0)
AWKWARD_TITLE = "a {b \\\nexit 3\r$x [exit 4] \x0cexit(5)\\"


def assert_is_the_element(words):
    assert list(map(str, words[:12])) == "linearElasticSpring 7 1 2 -dir 1 2 3 4 5 6 -stif".split()
    assert (words[48], words[55]) == ("-orient", "-damp")
    assert list(map(float, words[49:55])) == [1, 0, 0, 0, 1, 0]
    assert list(map(float, words[12:48])) == SPRINGS.stiffness.ravel().tolist()
    assert list(map(float, words[56:])) == SPRINGS.damping.ravel().tolist()


def test_python_carries_every_term():
    script = lp.opensees_script(SPRINGS, "python", title=AWKWARD_TITLE)
    assert len(ast.parse(script).body) == 1
    names, words = {}, []
    exec(script, names)
    names["add_springs"](SimpleNamespace(element=lambda *given: words.extend(given)), 7, 1, 2)
    assert_is_the_element(words)


def test_tcl_carries_every_term():
    script = lp.opensees_script(SPRINGS, "tcl", title=AWKWARD_TITLE)
    program = f"proc element {{args}} {{ puts $args }}\n{script}\nadd_springs 7 1 2\n"
    assert_is_the_element(subprocess.check_output(["tclsh"], input=program, text=True).split())


def test_a_negative_motion_is_flagged_though_the_diagonal_is_positive():
    stiffness = np.eye(6)
    stiffness[0, 4] = stiffness[4, 0] = -2
    with pytest.warns(lp.PeriodicWarning, match="stiffness matrix .* negative"):
        script = lp.opensees_script(lp.Springs(1.0, stiffness, np.zeros((6, 6)), ()))
    assert "# WARNING: the stiffness matrix" in script
    assert "-2.0" in script
