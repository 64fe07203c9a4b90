"""The strip over the canvas that says what is doubtful in the drawing, and offers the mend."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QToolButton

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.editing.mends import Mend, mends
from mechsim.gui.editing.editor import Editor
from mechsim.gui.theme import theme
from mechsim.gui.widgets.layouts import row
from mechsim.model import Mechanism

# The room round the strip and inside it, in pixels.
_MARGIN = 6


class Advice(QFrame):
    """Lies over the foot of the canvas, so the drawing stays where it is. Once closed, it waits for other news."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.canvas)
        self.setObjectName("advice")
        self._editor = editor
        self._mend: Mend | None = None
        self._dismissed = ""
        self.text = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.button = QPushButton()
        self.button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.closer = QToolButton(autoRaise=True)
        self.closer.setToolTip(tr("Close"))
        self.closer.setText("×")
        line = row(self.text, self.button, self.closer, margins=(_MARGIN,) * 4)
        line.setStretch(0, 1)
        self.setLayout(line)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.button.clicked.connect(self._apply)
        self.closer.clicked.connect(self._dismiss)
        editor.canvas.installEventFilter(self)
        editor.document.changed.connect(self._refresh)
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
        self._mend = next(iter(mends(document.analysis)), None)
        text = self._mend.reason if self._mend else " ".join(document.analysis.doubts)
        self.text.setText(text)
        self.button.setText(self._mend.label if self._mend else "")
        self.button.setVisible(self._mend is not None)
        self.setVisible(text not in ("", self._dismissed))
        self._place()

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

    def _apply(self) -> None:
        editor, mend, before = self._editor, self._mend, self._editor.document.committed
        assert mend is not None

        def done(mended: Mechanism) -> None:
            if editor.document.committed is before:
                editor.apply(mend.label, lambda _: mended)

        def failed(error: MechsimError) -> None:
            editor.context.refused.emit(str(error))

        editor.context.tasks.run(self, mend.label, partial(mend.edit, before), done, failed)
