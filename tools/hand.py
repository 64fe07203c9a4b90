"""A user's hand: it works the window with real mouse and key events, and counts its mouse actions and typed values."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu, QToolBar, QToolButton, QWidget

import mechsim
from mechsim.gui.editing.dimensions import Dimensions
from mechsim.gui.editing.editor import Editor

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
NONE, SHIFT, CONTROL = (getattr(Qt.KeyboardModifier, f"{name}Modifier") for name in ("No", "Shift", "Control"))


class Hand:
    """Places are complex numbers in the mechanism's unit, or names of points where they are shown.

    `wait` is called after each action, to let the window's calculations end.
    """

    def __init__(self, window, wait=lambda: None):
        self.wait = wait
        self.window, self.canvas, self.editor = window, window.canvas, Editor.of(window)
        self.document, self.playback = window.context.document, window.context.playback
        self.actions = self.values = 0
        self.refusals = []
        window.context.refused.connect(self.refusals.append)
        # Only the test moves the animation on.
        self.playback._timer.setInterval(10**8)
        QTest.qWaitForWindowActive(window)
        self.canvas.setFocus()

    @property
    def mechanism(self):
        return self.document.committed

    @property
    def selected(self):
        return set(self.window.context.selection.refs)

    def place(self, where):
        return self.playback.pose.points[where] / self.mechanism.metres if isinstance(where, str) else complex(where)

    def pixel(self, where):
        self.wait()
        QApplication.processEvents()
        self.canvas.repaint()
        if isinstance(where, QPoint):
            return where
        pixel = self.canvas.pixel_of(self.place(where) * self.mechanism.metres).toPoint()
        assert self.canvas.rect().contains(pixel), where
        return pixel

    def move(self, where, keys=NONE):
        pixel = self.pixel(where)
        QTest.mouseEvent(
            QTest.MouseAction.MouseMove,
            self.window.windowHandle(),
            Qt.MouseButton.NoButton,
            keys,
            self._in_window(pixel),
        )
        self.wait()
        return pixel

    def press(self, where, keys=NONE, button=LEFT):
        self.actions += 1
        QTest.mousePress(self.window.windowHandle(), button, keys, self._in_window(self.move(where, keys)), 500)
        self.wait()

    def release(self, where, keys=NONE, button=LEFT):
        QTest.mouseRelease(self.window.windowHandle(), button, keys, self._in_window(self.move(where, keys)))
        self.wait()

    def click(self, where, keys=NONE, button=LEFT):
        pixel = self.pixel(where)
        self.press(pixel, keys, button)
        self.release(pixel, keys, button)

    def double_click(self, where):
        self.actions += 1
        QTest.mouseDClick(self.window.windowHandle(), LEFT, NONE, self._in_window(self.move(where)))
        self.wait()

    def drag(self, start, end, keys=NONE, button=LEFT):
        start, end = self.pixel(start), self.pixel(end)
        self.press(start, keys, button)
        for share in (0.3, 0.6):
            self.move(start + (end - start) * share, keys)
        self.release(end, keys, button)

    def tool(self, name):
        """Click the tool's button, or its entry in the menu of a button."""
        action, bar = self.window.commands[f"tool-{name}"], self.window.findChild(QToolBar, "tools")
        self.actions += 1
        if button := bar.widgetForAction(action):
            QTest.mouseClick(button, LEFT)
            return
        # A click on such a button would not return until its menu has closed.
        (button,) = (each for each in bar.findChildren(QToolButton) if each.menu() and action in each.menu().actions())
        button.menu().popup(button.mapToGlobal(button.rect().topRight()))
        self.choose(action.text())

    def key(self, key, keys=NONE):
        self.wait()
        QApplication.processEvents()
        QTest.qWaitForWindowActive(self.window)
        QTest.keyClick(QApplication.focusWidget(), key, keys)
        self.wait()

    def type(self, text):
        self.values += 1
        for letter in text:
            self.key(letter)
        self.key(Qt.Key.Key_Return)

    def choose(self, label):
        """Click an entry of the open menu."""
        menu = QApplication.activePopupWidget()
        assert isinstance(menu, QMenu)
        (action,) = (action for action in menu.actions() if action.text().startswith(label))
        self.actions += 1
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
        # With no window manager, the keys would go on to the closed menu.
        QApplication.processEvents()
        if QApplication.activeWindow() is menu:
            self.window.activateWindow()
        self.wait()

    def menu(self, where, label):
        self.click(where, button=RIGHT)
        self.choose(label)

    def dimension(self, *key):
        """The pixel of a dimension's text."""
        self.pixel(QPoint())
        return self.canvas.pixel(self.window.findChild(Dimensions).texts()[key].at).toPoint()

    def field(self, label, index=0):
        """A widget of the Properties panel."""
        self.window.docks["properties"].reveal()
        self.wait()
        QApplication.processEvents()
        return [widget for widget in self.window.docks["properties"].panel.widgets if widget.accessibleName() == label][
            index
        ]

    def fill(self, label, text, index=0):
        field: QWidget = self.field(label, index)
        self.actions += 1
        QTest.mouseClick(field, LEFT)
        field.setFocus()
        self.key(Qt.Key.Key_A, CONTROL)
        self.key(Qt.Key.Key_Delete)
        self.type(text)

    def pick(self, label, option, index=0):
        """Choose an option of a list in the Properties panel."""
        chooser = self.field(label, index)
        assert chooser.findText(option) >= 0, option
        chooser.setCurrentText(option)
        chooser.activated.emit(chooser.currentIndex())
        self.wait()

    def saved(self, path):
        """Save with Ctrl+S, and read the file back."""
        self.document.path = path
        self.key(Qt.Key.Key_S, CONTROL)
        return mechsim.load(path)

    def _in_window(self, pixel):
        return self.canvas.mapTo(self.window, pixel)
