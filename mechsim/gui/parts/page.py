"""One open sheet: its title, its verdict, its form and its working."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLabel, QMenu, QSizePolicy, QSplitter, QToolButton, QWidget

from mechsim.core.rich_text import to_html
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Heading, Paragraph
from mechsim.gui.parts.form import SheetForm
from mechsim.gui.selection import Selection
from mechsim.gui.theme import theme
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.layouts import row, tight_column
from mechsim.sizing.errors import MissingInputError
from mechsim.sizing.workbook import Worked
from mechsim.views import sheets


class SheetPage(QWidget):
    """The verdict stays in sight above the `form` and the `working`. `menu` holds what can be done to the sheet."""

    example_wanted = Signal()

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self.back = QToolButton(autoRaise=True)
        self.back.setToolTip(tr("All the sheets"))
        self.title, self.verdict = _label(), _label()
        self.menu = QMenu(self)
        self._more = QToolButton(autoRaise=True)
        self._more.setToolTip(tr("What can be done with this sheet"))
        self._more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._more.setStyleSheet("::menu-indicator { image: none; }")
        self._more.setMenu(self.menu)
        self.form, self.working = SheetForm(), ContentView(selection)
        self.verdict.setContentsMargins(10, 0, 6, 4)
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignTop)
        # With room for the usual verdict kept, the form does not jump at every key.
        self.verdict.setMinimumHeight(3 * self.fontMetrics().lineSpacing() + 8)
        self.verdict.linkActivated.connect(self.example_wanted)
        header = row(self.back, self.title, self._more, grow=self.title, margins=(4, 2, 4, 0))
        halves = QSplitter(Qt.Orientation.Vertical)
        halves.addWidget(self.form)
        halves.addWidget(self.working)
        halves.setSizes([1000, 1000])
        self.setLayout(tight_column(header, self.verdict, halves, grow=halves, spacing=2))

    def start(self) -> None:
        """Get ready for another sheet."""
        self.form.clear()
        for area in (self.form, self.working):
            area.verticalScrollBar().setValue(0)

    def show_sheet(self, worked: Worked) -> None:
        """Show `worked`."""
        self.back.setIcon(theme().icon("arrow-left"))
        self._more.setIcon(theme().icon("dots-vertical"))
        self.title.setText(f"<b>{to_html(sheets.title(worked))}</b>")
        self.verdict.setText(_verdict(worked))
        self.form.show_sheet(worked)
        self.working.show_blocks(_working(worked))


def _label() -> QLabel:
    label = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
    policy = label.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    label.setSizePolicy(policy)
    return label


def _verdict(worked: Worked) -> str:
    work, colors = worked.calculation, theme().colors
    if worked.sheet and not (worked.saved.inputs or worked.saved.sources):
        advice, offer = tr("Type what you know; sizes left empty are chosen."), tr("Fill in an example")
        return f'{to_html(advice)} <a href="example">{to_html(offer)}</a>'
    if isinstance(work.problem, MissingInputError):
        return to_html(sheets.verdict(work))
    mark, color = ("✗", colors["warning"]) if work.problem or work.failed else ("✓", colors["ink"])
    verdict = f'<span style="color: {color}"><b>{mark}</b> {to_html(sheets.verdict(work))}</span>'
    if work.warnings and not work.problem:
        verdict += f' <span style="color: {colors["warning"]}">{to_html(tr("See the warnings below."))}</span>'
    return verdict + (f"<br><b>{to_html(answers)}</b>" if (answers := sheets.answers(worked)) else "")


def _working(worked: Worked) -> list[Block]:
    """The checks come first here, since the form above already shows what is given."""
    work = worked.calculation
    if not work.steps and worked.sheet:
        return [Paragraph(tr(worked.sheet.summary))]
    steps: list[Block] = [Heading(tr("Calculation")), *sheets.steps(work)] if work.steps else []
    return [*sheets.warnings(work), *sheets.checks(work), *steps, *sheets.caveats(worked)]
