"""The Structure panel: the formula and mobility above, and tabs for the details."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QSizePolicy, QTabWidget

from mechsim.core.errors import MechsimError
from mechsim.core.rich_text import to_html
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.gui.context import Context
from mechsim.gui.panel import Panel
from mechsim.gui.structure import pages
from mechsim.gui.structure.stage_list import StageList
from mechsim.gui.theme import theme
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.layouts import holding, tight_column
from mechsim.gui.widgets.message import Message
from mechsim.model import Ref
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.summary import class_text, mobility_blocks, short_formula

_Work = Callable[[], Sequence[Block]]
# The tab of the replacing mechanism, which is there only if there are higher pairs.
_REPLACEMENT = 1


class StructurePanel(Panel):
    """`summary` is always in sight. `views` are the pages of `tabs`; the first lies under the list of `stages`."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._survey: AnalysedStructure | None = None
        self._drawn_row = -1
        self.summary = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.summary.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.summary.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.summary.setContentsMargins(10, 6, 10, 8)
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.stages = StageList()
        self.stages.chosen.connect(self._choose)
        self.views = [ContentView(context.selection) for _ in range(5)]
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(holding(tight_column(self.stages, self.views[0], grow=self.views[0])), tr("Groups"))
        titles = tr("Replacement"), tr("Pairs"), tr("Graph"), tr("Constraints")
        for view, title in zip(self.views[1:], titles, strict=True):
            self.tabs.addTab(view, title)
        self.message = Message()
        context.playback.toggled.connect(self._moved)
        self.setLayout(tight_column(self.summary, self.tabs, self.message, grow=self.tabs))

    def refresh(self) -> None:
        try:
            survey = self._survey = AnalysedStructure(self.context.document.analysis)
        except MechsimError as reason:
            self._survey = None
            self._say(str(reason))
            return
        self.summary.setText(_summary(survey))
        self.stages.show_stages(survey.stages)
        self.stages.show_row(self._selected_row())
        self._say("")
        self._draw_groups()
        for view, page in zip(self.views[2:], (pages.parts, pages.graph, pages.constraints), strict=True):
            self._fill(view, partial(page, survey))
        self.tabs.setTabVisible(_REPLACEMENT, survey.structure.higher_pairs > 0)

    def follow(self) -> None:
        view, playback = self.views[_REPLACEMENT], self.context.playback
        # Each frame would cancel the work of the last, and none would ever be shown.
        busy = playback.playing and view in self.context.tasks.running
        if self._survey is not None and self._survey.structure.higher_pairs and not busy:
            self._fill(view, partial(pages.replacing, self.context.scheme, playback.pose))

    def mark(self) -> None:
        if self._survey is None or self._survey.analysis is not self.context.document.analysis:
            # The selection hears of a new mechanism first, and `refresh` comes next.
            return
        self.stages.show_row(self._selected_row())
        if self.stages.row != self._drawn_row:
            self._draw_groups()

    def _say(self, reason: str) -> None:
        """Show why there is nothing to show; with no reason, show the content again."""
        self.message.setText(reason)
        self.message.setVisible(bool(reason))
        self.summary.setVisible(not reason)
        self.tabs.setVisible(not reason)

    def _selected_row(self) -> int:
        """The stage whose links are exactly what is selected, or -1."""
        refs = self.context.selection.refs
        if self._survey is None or not refs or any(ref.table != "links" for ref in refs):
            return -1
        links = {ref.name for ref in refs}
        return next((row for row, stage in enumerate(self._survey.stages) if links == set(stage.links)), -1)

    def _choose(self, row: int) -> None:
        if self._survey is not None:
            links = self._survey.stages[row].links if row >= 0 else ()
            self.context.selection.select(Ref("links", link) for link in links)

    def _draw_groups(self) -> None:
        if (survey := self._survey) is not None:
            row = self._drawn_row = self.stages.row
            stages = survey.stages if row < 0 else [survey.stages[row]]
            self._fill(self.views[0], partial(pages.groups, self.context.scheme, stages))

    def _fill(self, view: ContentView, work: _Work) -> None:
        """Have `view` show what `work` gives, once it is in sight and no more often than can be read."""
        self.context.tasks.drop(view)

        def start() -> Sequence[Block]:
            def failed(reason: MechsimError) -> None:
                view.show_blocks([Paragraph(str(reason))])

            done = self.context.tasks.run(view, tr("Calculating…"), work, view.show_blocks, failed)
            return view.blocks if done else [Paragraph(tr("Calculating…"))]

        view.show_soon(start)


def _summary(survey: AnalysedStructure) -> str:
    """The formula, the class and the mobility as rich text."""
    lines = [f"<big><b>{to_html(formula)}</b></big>"] if (formula := short_formula(survey)) else []
    lines += filter(None, [to_html(class_text(survey))])
    for block in mobility_blocks(survey):
        if isinstance(block, Formula):
            lines.append(to_html(f"{block.text} {block.remark}"))
        else:
            color = theme().colors["warning" if block.warning else "ink"]
            lines.append(f'<span style="color: {color}">{to_html(block.text)}</span>')
    return "".join(f'<p style="margin: 2px 0">{line}</p>' for line in lines)
