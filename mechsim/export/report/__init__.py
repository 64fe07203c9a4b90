"""The full report on a mechanism, as a PDF or as one HTML file."""

import os

from mechsim.analysis import Analysis
from mechsim.core import progress
from mechsim.core.progress import stage
from mechsim.export.formats import format_of
from mechsim.export.headless import start_qt
from mechsim.export.palette import PRINT, Palette
from mechsim.export.report.contents import Report, gather
from mechsim.files.atomic import write_atomically
from mechsim.views.request import Request

FORMATS = ("pdf", "html")


def write_report(
    analysis: Analysis, request: Request, path: str | os.PathLike[str], palette: Palette = PRINT, name: str = ""
) -> Report:
    """Write the report to `path`, whose suffix picks the format. `name` is the title of a nameless mechanism."""
    suffix = format_of(path, FORMATS)
    with stage(0.0, 0.7):
        report = gather(analysis, request, name)
    with stage(0.7, 1.0):
        if suffix == "pdf":
            start_qt()
            from mechsim.export.report.pdf import pdf

            data = pdf(report, palette)
        else:
            from mechsim.export.report.html import html

            data = html(report, palette)
    progress.report(1.0)
    write_atomically(path, data)
    return report
