"""Springs and networks as OpenSees commands."""

import ast
import subprocess
from types import SimpleNamespace

import numpy as np
import pytest
from papers import BASELINE

import libperiodic as lp

SPRINGS = BASELINE.springs(2.0)
ELASTIC = lp.Material(vs=200, poisson=0.35, density=1800, damping=0.0)
CAISSON = lp.Foundation(lp.Soil([], ELASTIC), raft=lp.Raft.circle(3, depth=2))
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


@pytest.fixture(scope="module")
def network():
    return CAISSON.network(10.0)


def python_commands(network):
    names, nodes, elements = {}, [], []
    exec(lp.opensees_script(network, "python"), names)
    ops = SimpleNamespace(
        node=lambda *given: nodes.append(given),
        nodeCoord=lambda _: [1.0, 2.0, 3.0],
        element=lambda *given: elements.append(given),
    )
    return nodes, elements, names["add_network"](ops, 100, 1, 2)


def condensed(nodes, elements, frequency):
    """The stiffness at node 2 of the assembled elements, with node 1 fixed."""
    tags, omega = [1, 2, *(node[0] for node in nodes)], 2 * np.pi * frequency
    whole = np.zeros((6 * len(tags), 6 * len(tags)), complex)
    for _, _, start, end, *words in elements:
        stretch = np.kron(np.equal(tags, end) * 1.0 - np.equal(tags, start), np.eye(6))
        for flag, factor in ("-stif", 1), ("-damp", 1j * omega), ("-inertance", -(omega**2)):
            if flag in words:
                matrix = np.reshape(words[words.index(flag) + 1 :][:36], (6, 6))
                whole += factor * stretch.T @ matrix @ stretch
    return np.linalg.inv(np.linalg.inv(whole[6:, 6:])[:6, :6])


def test_the_elements_of_a_network_have_the_impedance(network):
    nodes, elements, next_tag = python_commands(network)
    assert {node[1:] for node in nodes} == {(1.0, 2.0, 3.0)}
    assert [element[1] for element in elements] == list(range(100, next_tag))
    assert nodes[-1][0] < next_tag
    frequencies = [0.0, 1.3, 4.1, 9.2]
    for frequency, exact in zip(frequencies, CAISSON.impedance(frequencies).matrix, strict=True):
        scale = np.sqrt(np.abs(np.diag(exact)))
        miss = np.abs(condensed(nodes, elements, frequency) - exact) / np.outer(scale, scale)
        assert miss.max() < 0.03


def test_tcl_gives_the_same_network(network):
    stand_ins = "proc element args { puts $args }\nproc node args { puts $args }\n"
    stand_ins += "proc nodeCoord tag { return {1.0 2.0 3.0} }\n"
    program = f"{stand_ins}{lp.opensees_script(network)}\nputs [add_network 100 1 2]\n"
    nodes, elements, next_tag = python_commands(network)
    expected = [" ".join(map(str, words)) for words in (*nodes, *elements, [next_tag])]
    assert subprocess.check_output(["tclsh"], input=program, text=True).splitlines() == expected


def test_a_case_writes_its_network(results, tmp_path):
    case = """
        version = 1
        job = "impedance"
        soil.halfspace = { vs = 200, poisson = 0.35, density = 1800, damping = 0.01 }
        raft = { shape = "circle", radius = 3 }
        impedance = { frequencies = [0], network_frequency = 10 }
    """
    assert results(case, "json,opensees").network["largest_error"][0] < 0.05
    assert "proc add_network" in (tmp_path / "out" / "network.tcl").read_text()
