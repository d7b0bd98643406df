"""`periodic example`."""

import argparse
import re
import tomllib
from importlib import resources
from pathlib import Path

from .._core.errors import PeriodicError, suggestion
from .._report.files import write_files

_NAMED_FILE = re.compile(r'^file = "(.+?)"', re.MULTILINE)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="leave it out for a list")
    parser.add_argument(
        "-o", "--output", type=Path, default=Path(), metavar="FOLDER", help="where to write"
    )
    parser.set_defaults(action=_example)


def _example(arguments: argparse.Namespace, _warnings: list[str]) -> None:
    shipped = (resources.files("libperiodic") / "_examples").iterdir()
    files = {file.name: file.read_text(encoding="utf-8") for file in shipped}
    cases = {name[: -len(".toml")]: files[name] for name in sorted(files) if name.endswith(".toml")}
    if arguments.name is None:
        for name, text in cases.items():
            print(f"{name:{max(map(len, cases))}}  {tomllib.loads(text)['title']}")
        return
    name, folder = arguments.name.removesuffix(".toml"), arguments.output
    if name not in cases:
        raise PeriodicError(f"there is no example {name!r}; {suggestion(name, cases)}")
    texts = {file: files[file] for file in (f"{name}.toml", *_NAMED_FILE.findall(cases[name]))}
    for file, text in texts.items():
        if (folder / file).exists() and (folder / file).read_bytes() != text.encode():
            raise PeriodicError(f"{folder / file} exists already, and will not be overwritten")
    write_files(folder, texts, inputs=[])
    written = (" and " if len(texts) == 2 else ", ").join(texts)
    print(f"Wrote {written}. Run it with: periodic run {folder / f'{name}.toml'}")
