"""Workbooks, the choice of columns, and other people's files that were once misread."""

import csv
import io
import warnings
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import libperiodic as lp

SHARED = Path(__file__).resolve().parents[3] / "shared"
HEADINGS = ["Layer", "Thickness (m)", "Vs (m/s)", "Density (kg/m3)", "Poisson", "Damping (%)"]
SOIL = [
    ["Site 7; log"],
    [],
    HEADINGS,
    ["fill", 2.5, 150, 1800, 0.35, 3],
    ["rock", None, 800, 2200, 0.3, 1],
]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    file.seek(0)
    return file


def test_a_soil_in_a_workbook(tmp_path):
    book = workbook(Log=SOIL, Empty=[])
    book["Log"]["F4"] = 0.03
    book["Log"]["F4"].number_format = "0.0%"
    book["Log"]["F5"].number_format = '0.0"%"'
    book.save(tmp_path / "log.xlsx")
    soil = lp.read_soil(tmp_path / "log.xlsx")
    thickness, fill = soil.layers[0]
    assert (thickness, fill.vs, fill.damping) == pytest.approx((2.5, 150, 0.03))
    assert (soil.halfspace.density, soil.halfspace.damping) == pytest.approx((2200, 0.01))


def test_a_workbook_with_several_sheets_needs_one_chosen(periodic):
    record = [["time (s)", "acc (gal)"], [0, 1.5], [0.01, -2.5e-7], [0.02, 3]]
    book = workbook(Log=SOIL, Record=record)
    with pytest.raises(lp.InvalidArgumentError, match="give sheet: 0 'Log', 1 'Record'"):
        lp.read_record(saved(book))
    for sheet in (1, "Record"):
        motion = lp.read_record(saved(book), sheet=sheet)
        assert (motion.dt, *motion.acceleration) == pytest.approx((0.01, 0.015, -2.5e-9, 0.03))
    book.save("both.xlsx")
    assert "800" in periodic("soil", "both.xlsx", "--sheet", "Log").out
    assert "acc (gal)" in periodic("record", "both.xlsx", "--sheet", "1").out
    assert "did you mean 'Log'" in periodic("soil", "both.xlsx", "--sheet", "Logs").err


def test_faults_in_a_workbook_are_named():
    book = workbook(Log=SOIL)
    book["Log"]["C4"] = "=100+50"
    with pytest.raises(lp.InvalidFileError, match="cell C4 has a formula but no value"):
        lp.read_soil(saved(book))
    book["Log"]["C4"] = "fast"
    with pytest.raises(lp.InvalidFileError, match='line 4: the Vs "fast"'):
        lp.read_soil(saved(book))
    with pytest.raises(lp.InvalidFileError, match="archive or a workbook"):
        lp.read_soil(io.BytesIO(saved(book).read()[:300]))
    with pytest.raises(lp.InvalidArgumentError, match="not an .xlsx workbook"):
        lp.read_soil(io.BytesIO(b"2 150\n0 300\n"), sheet=0)


def test_columns_may_be_declared_channels(periodic):
    Path("noise.txt").write_text("1 -2\n-3 4\n2 2\n")
    motion = lp.read_record("noise.txt", unit="m/s2", dt=0.01, columns=True, channel=1)
    assert motion.acceleration.tolist() == [-2, 4, 2]
    series = lp.read_record("noise.txt", unit="m/s2", dt=0.01, columns=False)
    assert series.acceleration.tolist() == [1, -2, -3, 4, 2, 2]
    shown = periodic("record", "noise.txt", "--unit", "g", "--dt", "0.01", "--columns")
    assert "column 2" in shown.out


def rows_of(folder):
    table = SHARED / folder / "expected.csv"
    if not table.exists():
        return [pytest.param(None, marks=pytest.mark.skip(reason="the shared data are not there"))]
    rows = csv.DictReader(table.read_text(encoding="utf-8").splitlines())
    return [pytest.param(row, id=row["file"]) for row in rows]


def assert_motion(motion, row):
    assert len(motion.acceleration) == int(row["points"])
    assert motion.dt == pytest.approx(float(row["dt_s"]), rel=1e-12)
    # A made file holds four digits of the peak that its row gives.
    assert np.abs(motion.acceleration).max() == pytest.approx(float(row["peak_m_s2"]), rel=1e-4)


@pytest.mark.parametrize("row", rows_of("records/agencies"))
def test_each_agency_is_read(row):
    path = SHARED / "records/agencies" / row["file"]
    assert lp.record_contents(path).format == row["format"]
    assert_motion(lp.read_record(path, channel=int(row["channel"])), row)


REFUSALS = {
    "spectrum_seismosignal.txt": "a spectrum",
    "unit_from_drive_letter.txt": "give unit",
    "two_boreholes.csv": "2 models; give model",
    "buoyant_unit_weight.csv": "give density",
    "binary.sac": "SAC: ",
}


@pytest.mark.parametrize("row", rows_of("faults/files"))
def test_each_file_that_was_misread(row):
    path = SHARED / "faults/files" / row["file"]
    kinds = {"unit": str, "channel": int}
    pairs = (option.split("=") for option in row["options"].split())
    options = {key: kinds.get(key, float)(value) for key, value in pairs}
    read = lp.read_record if row["kind"] == "record" else lp.read_soil
    if row["expected"] != "read" and row["file"] in REFUSALS:
        with pytest.raises(lp.PeriodicError, match=REFUSALS[row["file"]]):
            read(path, **options)
        return
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*(taken for the count|last row has a thickness)")
        found = read(path, **options)
    if row["kind"] == "record":
        assert_motion(found, row)
        return
    assert (len(found.layers), found.depth) == pytest.approx(
        (int(row["layers"]), float(row["depth_m"]))
    )
    time = sum(thickness / material.vs for thickness, material in found.layers)
    vs30 = 30 / (time + (30 - found.depth) / found.halfspace.vs)
    assert vs30 == pytest.approx(float(row["vs30_m_s"]), abs=0.005)
