"""The menu of a right click on a plan, a chart or another figure in a panel."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QWidget

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.drawing.diagram import stack
from mechsim.drawing.primitives import Figure
from mechsim.export import paper
from mechsim.export.formats import DPI, FORMATS
from mechsim.files.atomic import write_atomically
from mechsim.gui.docks import Dock
from mechsim.gui.exporting.clipboard import clipping, copy_drawing
from mechsim.gui.exporting.dialog import ExportDialog
from mechsim.gui.exporting.options import remembered_finish
from mechsim.gui.exporting.targets import ask_target, stem_of
from mechsim.gui.widgets.chart_view import ChartView
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.figure_view import FigureView
from mechsim.gui.window import Window
from mechsim.views import view

# The height in mm of the plot of a chart that is exported by itself.
_PLOT_HEIGHT = 70.0


class _Subject(NamedTuple):
    """What was clicked: how to `draw` it, which may run on another thread, and its key in `VIEWS` if it has one."""

    draw: Callable[[], Figure]
    view: str = ""


def show_figure_menu(window: Window, dock: Dock, at: QPoint) -> None:
    """Offer to export the figure at the place `at` of `dock`, if there is one."""
    clicked = dock.childAt(at)
    if clicked is not None and (subject := _subject(window, clicked, clicked.mapFrom(dock, at))):
        # What is exported is the position that was clicked, so that position stays in sight.
        window.context.playback.pause()
        FigureMenu(window, subject, subject.view or dock.objectName()).popup(dock.mapToGlobal(at))


def _subject(window: Window, widget: QWidget, at: QPoint) -> _Subject | None:
    if isinstance(widget, FigureView) and widget.figure.items and (name := widget.exported_as):
        return _Subject(partial(view(name).figure, window.context.document.analysis, window.context.request()), name)
    if isinstance(widget, ChartView) and widget.chart.curves:
        return _Subject(partial(stack, [widget.chart], widget.chart.title, height=_PLOT_HEIGHT))
    if figure := ContentView.figure_at(widget, at):
        return _Subject(lambda: figure)
    return None


class FigureMenu(QMenu):
    """Saves or copies one figure, with the resolution and the colours of the last export. `name` ends its file's."""

    def __init__(self, window: Window, subject: _Subject, name: str) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.addAction(tr("Export as PNG…"), partial(_save, window, subject, name))
        self.addAction(tr("Copy the picture"), partial(_copy, window, subject))
        if subject.view:
            self.addAction(tr("Export with options…"), lambda: ExportDialog(window, subject.view).open())


def _save(window: Window, subject: _Subject, name: str) -> None:
    context, finish = window.context, remembered_finish(window.context.choices)
    stem = f"{stem_of(context.document)}-{name}.png"
    if (path := ask_target(window, context.document, tr("Export a view"), stem, {"png": tr(FORMATS["png"])})) is None:
        return

    def write() -> None:
        write_atomically(path, paper.png(subject.draw(), finish.dpi or DPI["png"], finish.palette))

    written, failed = tr("Written: {file}", file=path), partial(_refuse, window)
    context.tasks.run(("figure", path), tr("Exporting…"), write, lambda _: context.notice.emit(written), failed)


def _copy(window: Window, subject: _Subject) -> None:
    context, finish = window.context, remembered_finish(window.context.choices)
    context.tasks.run(
        "clipboard",
        tr("Exporting…"),
        lambda: clipping(subject.draw(), finish),
        lambda made: context.notice.emit(copy_drawing(made)),
        partial(_refuse, window),
    )


def _refuse(window: Window, problem: MechsimError) -> None:
    window.context.refused.emit(str(problem))
