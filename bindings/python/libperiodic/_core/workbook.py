"""A sheet of an .xlsx workbook, as the text that the C readers take."""

import io
import warnings
import zipfile
from typing import Any

from .arguments import choice, whole
from .errors import InvalidArgumentError, InvalidFileError, TooLargeError

SIGNATURE = b"PK\x03\x04"

_MOST_UNPACKED_BYTES = 512 << 20
_MOST_CELLS = 1 << 24


def is_workbook(content: bytes) -> bool:
    if not content.startswith(SIGNATURE):
        return False
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(member.file_size for member in archive.infolist())
            found = "xl/workbook.xml" in archive.namelist()
    except zipfile.BadZipFile:
        return False
    if found and size > _MOST_UNPACKED_BYTES:
        raise TooLargeError(f"the workbook unpacks to over {_MOST_UNPACKED_BYTES >> 20} MiB")
    return found


def sheet_as_text(content: bytes, sheet: int | str | None) -> bytes:
    """Cells between semicolons. An error's line is the sheet's row."""
    import openpyxl  # It takes 0.2 s to import.

    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # of styles that it drops
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
                for data_only in (True, False)
            )
            title = _chosen_title(formulas, sheet)
            return _text_of(values[title], formulas[title]).encode()
    except (InvalidArgumentError, InvalidFileError, TooLargeError, TypeError):
        raise
    except Exception as error:  # A damaged workbook fails in its parser's many ways.
        raise InvalidFileError(f"the workbook is damaged: {error}") from None


def _chosen_title(workbook: Any, sheet: int | str | None) -> str:
    titles: list[str] = [each.title for each in workbook.worksheets]
    if isinstance(sheet, str):
        return choice("sheet", sheet, {title: title for title in titles})
    if sheet is not None:
        return titles[whole("sheet", sheet, most=len(titles) - 1)]
    filled = [title for title in titles if _has_values(workbook[title])]
    if len(filled) > 1:
        listed = ", ".join(f"{titles.index(title)} {title!r}" for title in filled)
        raise InvalidArgumentError(f"the workbook has {len(filled)} sheets; give sheet: {listed}")
    return (filled or titles)[0]


def _has_values(sheet: Any) -> bool:
    sheet.reset_dimensions()  # Some programs state them wrongly.
    return any(value is not None for row in sheet.values for value in row)


def _text_of(values: Any, formulas: Any) -> str:
    values.reset_dimensions()
    formulas.reset_dimensions()
    lines, count = [], 0
    for row, written in zip(values.iter_rows(), formulas.iter_rows(), strict=True):
        count += len(row) + 1
        if count > _MOST_CELLS:
            raise TooLargeError(f"the sheet has over {_MOST_CELLS} cells")
        lines.append(";".join(map(_cell_text, row, written)))
    return "\n".join(lines) + "\n"


def _cell_text(cell: Any, written: Any) -> str:
    value = cell.value
    if value is None and written.data_type == "f" and cell.data_type != "str":
        raise InvalidFileError(
            f"cell {written.coordinate} has a formula but no value; "
            "open the workbook in a spreadsheet program, and save it"
        )
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        # A cell that shows 3% holds 0.03, whatever its heading says. A quoted sign scales nothing.
        is_percentage = "%" in "".join(cell.number_format.replace("\\%", "").split('"')[::2])
        return f"{100 * value:.15g}%" if is_percentage else repr(value)
    return " ".join(str(value).replace(";", ",").replace('"', "'").split())
