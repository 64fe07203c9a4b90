"""The strip over the canvas that says what is doubtful in the drawing, rings the place, and offers the mend."""

from functools import partial
from itertools import zip_longest

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QToolButton

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.drawing.primitives import Circle, Style
from mechsim.drawing.scheme import Drawing
from mechsim.editing.mends import Mend, mends
from mechsim.gui.editing.editor import Editor
from mechsim.gui.theme import theme
from mechsim.gui.widgets.layouts import row
from mechsim.model import Mechanism

# The room round the strip and inside it, in pixels.
_MARGIN = 6
_MOST_OFFERED = 3
# The ring round the place of a fault, and its radius in mm.
_RING, _RADIUS = Style("warning", 0.5), 5.0


class Advice(QFrame):
    """Lies over the foot of the canvas, so the drawing stays where it is. Once closed, it waits for other news."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.canvas)
        self.setObjectName("advice")
        self._editor = editor
        self._mends: list[Mend] = []
        self._dismissed = ""
        self.text = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.buttons = [QPushButton() for _ in range(_MOST_OFFERED)]
        for index, button in enumerate(self.buttons):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.clicked.connect(partial(self._apply, index))
        self.closer = QToolButton(autoRaise=True)
        self.closer.setToolTip(tr("Close"))
        self.closer.setText("×")
        line = row(self.text, *self.buttons, self.closer, margins=(_MARGIN,) * 4)
        line.setStretch(0, 1)
        self.setLayout(line)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.closer.clicked.connect(self._dismiss)
        editor.canvas.installEventFilter(self)
        editor.document.changed.connect(self._refresh)
        editor.tool_changed.connect(self._refresh)
        editor.canvas.overlays.append(self._mark)
        self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.PaletteChange):
            self._place()
        return False

    def _refresh(self) -> None:
        document = self._editor.document
        if document.mechanism != document.committed:
            # In a drag it would only flicker.
            self.hide()
            return
        # While a drawing tool is in hand, what is missing may be the very thing that is drawn next.
        found = [mend for mend in mends(document.analysis) if not (mend.unfinished and self._editor.tool.draws)]
        text = found[0].reason if found else " ".join(document.analysis.doubts)
        self._mends = [mend for mend in found if mend.reason == text][:_MOST_OFFERED]
        self.text.setText(text)
        for button, mend in zip_longest(self.buttons, self._mends):
            button.setText(mend.label.replace("&", "&&") if mend else "")
            button.setVisible(mend is not None)
        self.setVisible(text not in ("", self._dismissed))
        self._place()

    def _mark(self, drawing: Drawing) -> None:
        if self._mends and not self.isHidden():
            places = dict.fromkeys(at for mend in self._mends for at in mend.places)
            drawing.items += [Circle(self._editor.paper(at), _RADIUS, _RING) for at in places]

    def _place(self) -> None:
        if not self.isHidden():
            colors = theme().colors
            self.setStyleSheet(f"#advice {{ background: {colors['paper']}; border: 1px solid {colors['warning']} }}")
            room = self._editor.canvas.rect().adjusted(_MARGIN, 0, -_MARGIN, -_MARGIN)
            room.setTop(room.bottom() - self.heightForWidth(room.width()))
            self.setGeometry(room)

    def _dismiss(self) -> None:
        self._dismissed = self.text.text()
        self.hide()
        self._editor.canvas.update()

    def _apply(self, index: int, _checked: bool = False) -> None:
        editor, mend, before = self._editor, self._mends[index], self._editor.document.committed

        def done(mended: Mechanism) -> None:
            if editor.document.committed is before:
                editor.apply(mend.label, lambda _: mended, builds=editor.document.analysis.solver is None)

        def failed(error: MechsimError) -> None:
            editor.context.refused.emit(str(error))

        editor.context.tasks.run(self, mend.label, partial(mend.edit, before), done, failed)
