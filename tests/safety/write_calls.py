"""Writes a C table of every function in the public headers, so that no test can miss one.

Usage: write_calls.py OUTPUT HEADER...
"""

import re
import sys
from pathlib import Path

DECLARATION = re.compile(r"PERIODIC_API\s+([^;(]+?)\b(periodic_\w+)\(([^;]*)\);")

# The kind of each parameter and the member that holds it, as in calls.h.
PLAIN_KINDS = {
    "double": ("REAL", "real"),
    "size_t": ("SIZE", "size"),
    "const double *": ("REALS", "pointer"),
    "const size_t *": ("SIZES", "pointer"),
    "const char *": ("TEXT", "pointer"),
    "double *": ("REALS_OUT", "pointer"),
    "int *": ("FLAGS_OUT", "pointer"),
    "void *": ("UNUSED", "pointer"),
    "periodic_progress_callback": ("UNUSED", "callback"),
}


def describe(parameter: str) -> tuple[str, str, str, str]:
    """Its name, kind, member and handle type."""
    match = re.fullmatch(r"(.+?) ?(\w+)", " ".join(parameter.split()))
    assert match, parameter
    c_type, name = match.groups()
    if c_type in PLAIN_KINDS:
        return (name, *PLAIN_KINDS[c_type], "")
    handle = re.fullmatch(r"(const )?periodic_(\w+) (\*+)", c_type)
    if not handle:
        return name, "INTEGER", "integer", ""
    kind = "HANDLE_OUT" if handle[3] == "**" else "HANDLE" if handle[1] else "HANDLE_TO_CHANGE"
    return name, kind, "pointer", handle[2]


def main(output: str, *headers: str) -> None:
    text = "".join(Path(header).read_text(encoding="utf-8") for header in headers)
    functions, rows = [], []
    for returned, name, listed in DECLARATION.findall(re.sub(r"/\*.*?\*/", "", text, flags=re.S)):
        parameters = [describe(each) for each in listed.split(",") if each != "void"]
        members = [f"a[{i}].{member}" for i, (_, _, member, _) in enumerate(parameters)]
        call = f"{name}({', '.join(members)})"
        has_status = returned.strip() == "periodic_status"
        body = f"return {call};" if has_status else f"(void)a; (void){call}; return PERIODIC_OK;"
        functions.append(f"static periodic_status call_{name}(const argument *a) {{ {body} }}")
        fields = [f'{{"{each[0]}", {each[1]}, "{each[3]}"}}' for each in parameters] or ["{0}"]
        short = name.removeprefix("periodic_")
        rows.append(f'{{"{short}", call_{name}, {len(parameters)}, {{{", ".join(fields)}}}}},')
    lines = [
        '#include "safety/calls.h"',
        *functions,
        "const public_call public_calls[] = {",
        *rows,
        "};",
        f"const int public_call_count = {len(rows)};",
    ]
    Path(output).write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
