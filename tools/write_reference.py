"""Write doc/reference.md from the public headers. Run it after changing one of them."""

import re
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).parents[1]
HEADERS = ROOT / "include" / "periodic"
PAGE = ROOT / "doc" / "reference.md"

# A header that is not named here follows these.
ORDER = (
    "periodic status options version material wave "
    "soil site modes pile foundation forces "
    "cell stack building design bearing damage motion reader system response"
).split()
UNLISTED = "export"
INTRODUCTION = """\
# C reference

`python3 tools/write_reference.py` makes this page from the headers in `include/periodic`.
"""

_PREPROCESSOR = re.compile(r"^#ifdef __cplusplus\n.*\n#endif|^#.*", re.MULTILINE)
_COMMENT = re.compile(r"^/\*(.*?)\*/", re.MULTILINE | re.DOTALL)
_ITEM = re.compile(r"  (\S.*?)  +(\S.*)")
_CODE = re.compile(r"(`.*?`|\b(?:periodic|PERIODIC)_\w+)")
_WIDTH = 100


def inline(text: str) -> str:
    """Names as code, and the rest safe from being read as Markdown."""
    pieces = _CODE.split(text)
    pieces[::2] = (re.sub(r"[*\[\\]|<(?=\w)", r"\\\g<0>", piece) for piece in pieces[::2])
    pieces[1::2] = (f"`{piece.strip('`')}`" for piece in pieces[1::2])
    return "".join(pieces)


def prose(comment: str) -> str:
    """Paragraphs, with each indented table of names as a list."""
    blocks: list[list[str]] = [[]]
    for line in re.sub(r"^( \*)? ?", "", comment.rstrip(), flags=re.MULTILINE).splitlines():
        in_list = bool(blocks[-1]) and blocks[-1][0].startswith("- ")
        item = _ITEM.fullmatch(line)
        if not line or (bool(item) != in_list and not line.startswith("   ")):
            blocks.append([])
        if item:
            blocks[-1].append(f"- `{item[1]}`: {inline(item[2])}")
        elif line and blocks[-1]:
            blocks[-1][-1] += " " + inline(line.strip())
        elif line:
            blocks[-1].append(inline(line.strip()))
    return "\n\n".join("\n".join(block) for block in blocks if block)


def function(declaration: re.Match[str]) -> str:
    """On as few lines as it fits."""
    first, *rest = re.sub(r"\(\s+", "(", " ".join(declaration[1].split())).split(", ")
    lines = [first]
    for parameter in rest:
        if len(lines[-1]) + len(parameter) + 3 <= _WIDTH:
            lines[-1] += ", " + parameter
        else:
            lines.append("    " + parameter)
    return ",\n".join(lines)


def section(header: Path) -> Iterator[str]:
    """Each group of declarations, after its comment."""
    text = _PREPROCESSOR.sub("", header.read_text(encoding="utf-8"))
    yield f"## {header.name}"
    for index, piece in enumerate(_COMMENT.split(text)):
        if index % 2:
            yield prose(piece)
        elif piece.strip():
            code = re.sub(r"PERIODIC_API\s+(.*?;)", function, piece.strip(), flags=re.DOTALL)
            yield "```c\n" + re.sub(r"\n{3,}", "\n\n", code) + "\n```"


def page() -> str:
    present = {path.stem for path in HEADERS.glob("*.h")} - {UNLISTED}
    names = [name for name in ORDER if name in present] + sorted(present - set(ORDER))
    contents = " · ".join(f"[{name}](#{name}h)" for name in names)
    parts = (part for name in names for part in section(HEADERS / f"{name}.h"))
    return "\n\n".join([INTRODUCTION + "\n" + contents, *parts]) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
