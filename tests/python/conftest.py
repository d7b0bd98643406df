import json
import sys
from types import SimpleNamespace

import pytest

from libperiodic._command.main import main
from libperiodic._core.library import lib


class _Recorder:
    """Stands in for the C library, and notes each name that the package takes from it."""

    def __init__(self):
        self.used = set()

    def __getattr__(self, name):
        self.used.add(name)
        return getattr(lib, name)


_recorder = _Recorder()
for _name, _module in list(sys.modules.items()):
    if _name.startswith("libperiodic.") and getattr(_module, "lib", None) is lib:
        _module.lib = _recorder


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: "names_used" in item.fixturenames)


@pytest.fixture
def names_used(request):
    """What all the other tests reached in the C library. A test that takes this runs last."""
    config = request.config
    if config.option.keyword or any(".py" in argument for argument in config.args):
        pytest.skip("needs the whole suite")
    return _recorder.used


@pytest.fixture
def periodic(capsys, tmp_path, monkeypatch):
    """Runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


@pytest.fixture
def results(periodic, tmp_path):
    """Runs a case, given as a path or as text, and gives its JSON with a shorthand for values."""

    def run(case, formats="json"):
        if isinstance(case, str):
            (tmp_path / "case.toml").write_text(case, encoding="utf-8")
            case = "case.toml"
        done = periodic("run", case, "-o", "out", "--formats", formats)
        assert done.status == 0, done.err
        found = json.loads((tmp_path / "out" / "results.json").read_text())
        values = {
            name: {key: column["values"] for key, column in table.items()}
            for name, table in found["tables"].items()
        }
        return SimpleNamespace(json=found, out=done.out, err=done.err, **values)

    return run
