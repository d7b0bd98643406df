"""Write the cffi module that declares everything in the public headers.

Usage: write_declarations.py HEADER... OUTPUT
"""

import re
import sys
from pathlib import Path

import cffi

INCLUDE = re.compile(r"^#include <periodic/(.+)>", re.MULTILINE)
NOT_FOR_CFFI = re.compile(r"^#ifdef __cplusplus\n.*\n#endif|^#.*|PERIODIC_API", re.MULTILINE)


def declarations(name: str, unread: dict[str, Path]) -> str:
    """Those of one header, after those of each header that it is the first to include."""
    if name not in unread:
        return ""
    text = unread.pop(name).read_text(encoding="utf-8")
    included = "".join(declarations(other, unread) for other in INCLUDE.findall(text))
    return included + NOT_FOR_CFFI.sub("", text)


def main() -> None:
    *headers, output = map(Path, sys.argv[1:])
    unread = {header.name: header for header in headers}
    builder = cffi.FFI()
    builder.cdef("".join(declarations(header.name, unread) for header in headers))
    builder.set_source("libperiodic._declarations", None)
    builder.emit_python_code(str(output))


if __name__ == "__main__":
    main()
