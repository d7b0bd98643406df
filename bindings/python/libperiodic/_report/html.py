"""A report as one HTML page that needs no other file and runs no script."""

import base64
import io
import warnings
from collections.abc import Iterable
from html import escape
from typing import Any

import matplotlib

from .._core.library import VERSION
from .document import Chart, Place, Report, Table
from .text import displayed

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; max-width: 60em; margin: 2em auto;
       padding: 0 1em; }
h1 { margin-bottom: 0; line-height: 1.2; }
h2 { border-bottom: 1px solid #ccc; margin-top: 1.8em; }
h3 { font-size: 1em; margin: 1.5em 0 .4em; }
.warnings { background: #fff3d6; border-left: 4px solid #d55e00; padding: .7em 1em .7em 2em; }
.wide, pre { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px; }
th, td { text-align: right; padding: .15em .7em; border-bottom: 1px solid #e4e4e4; }
td { white-space: nowrap; }
th { vertical-align: bottom; border-bottom: 1px solid #777; }
th small { display: block; font-weight: normal; color: #555; min-height: 1.5em; }
figure { margin: 2em 0; break-inside: avoid; }
img { width: 100%; }
figcaption, .version { color: #555; }
pre { background: #f5f5f5; padding: 1em; font-size: 13px; }
"""
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


def figure_html(chart: Chart) -> str:
    """Text stays text in the drawing, so the browser's fonts show any script."""
    drawing = io.BytesIO()
    settings: Any = {"svg.fonttype": "none", "svg.hashsalt": "libperiodic"}
    with matplotlib.rc_context(settings), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        chart.draw().savefig(drawing, format="svg", metadata={"Date": None})
    source = "data:image/svg+xml;base64," + base64.b64encode(drawing.getvalue()).decode()
    caption = escape(chart.caption)
    return (
        f'<figure><img alt="{caption}" src="{source}"><figcaption>{caption}</figcaption></figure>'
    )


def _table(table: Table) -> str:
    columns = list(map(displayed, table.columns))
    head = "".join(
        f"<th>{escape(name)}<small>{escape(unit)}</small></th>" for name, unit, _ in columns
    )
    rows = zip(*(cells for _, _, cells in columns), strict=True)
    body = "\n".join(f"<tr>{_each('td', row)}</tr>" for row in rows)
    title = f"<h3>{escape(table.title)}</h3>"
    return f'{title}\n<div class="wide"><table><tr>{head}</tr>\n{body}</table></div>'


def _each(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)


def html_text(report: Report, figures: list[str]) -> str:
    """`figures` are from figure_html. They are drawn first, since drawing may add warnings."""
    doubts = f'<ul class="warnings">{_each("li", report.warnings)}</ul>'
    tables = report.findings.tables_for(Place.HTML)
    details = [_table(table) for table in tables if Place.TERMINAL not in table.place]
    parts = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(report.title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>",
        f"<h1>{escape(report.title)}</h1>",
        f'<p class="version">libperiodic {VERSION}, job: {escape(report.job)}</p>',
        "<h2>Warnings</h2>",
        doubts if report.warnings else "<p>There were none.</p>",
        "<h2>Results</h2>",
        *(_table(table) for table in tables if Place.TERMINAL in table.place),
        "<h2>Figures</h2>",
        *figures,
        *(["<h2>Details</h2>", *details] if details else []),
        f"<h2>Assumptions</h2>\n<ul>{_each('li', report.findings.assumptions)}</ul>",
        f"<h2>Inputs</h2>\n<pre>{escape(report.source)}</pre>",
        "</body>\n</html>\n",
    ]
    return "\n".join(parts)
