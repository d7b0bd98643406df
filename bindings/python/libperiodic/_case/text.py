"""From the bytes of a case file to its tables."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from .._core.errors import InvalidFileError

UNDECODED = "\ufffd"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_HINTS = (
    (UNDECODED, "save the file as UTF-8"),
    ("[\u2018-\u201d]", "use straight quotes"),
    (r'"[^"]*\\', "write a path with / or in 'single quotes'"),
    (r"=\s*-?\d+,\d+\s*(#|$)", "write decimals with a point"),
    (r"(?<![\w.])\.\d|\d\.(?!\d)", "write a digit on each side of a decimal point"),
    (
        r"=\s*[-+\d.eE]*\d\s*[A-Za-z%]",
        'give a plain number in SI units, or its unit too in quotes, as in "0.4 g"',
    ),
    (r"=\s*(True|False)\b", "write true or false in lower case"),
    (r"=\s*[A-Za-z]", "put text in quotes"),
    (r"[^\x00-\x7f]", "outside quotes, use only ASCII signs and spaces"),
)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data:
        return "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    return "utf-8"


def read_text(path: Path) -> str:
    """Bytes of another code page become UNDECODED: harmless in a comment, refused elsewhere."""
    data = path.read_bytes()
    text = data.decode(_encoding(data), "replace").lstrip("\ufeff").rstrip("\x1a")
    return re.sub(r"\r+\n?", "\n", text)


def parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        position = re.search(r"at line (\d+)", str(error))
        lines = text.split("\n")
        line = lines[int(position[1]) - 1 if position else -1].strip()
        hints = (f"; {hint}" for pattern, hint in _HINTS if re.search(pattern, line.split("#")[0]))
        raise InvalidFileError(f"{error}: {line[:80]}{next(hints, '')}") from None
