"""Remakes every picture in docs/pictures by working the real window with the mouse and keys. It needs no display.

It follows the tutorial step by step, and stops if a step is refused or
if the shaper that it draws needs another flywheel than the shipped one.
"""

import math
import os
import sys
import tempfile
import time
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QEvent, QPoint, QRect, Qt, qInstallMessageHandler
from PySide6.QtGui import QImage, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTabBar

import mechsim
from mechsim.drawing.page_layout import A4
from mechsim.export.palette import PRINT
from mechsim.export.report.contents import gather
from mechsim.export.report.pages import paginate
from mechsim.export.report.pdf import paint_page
from mechsim.gui.app import start
from mechsim.gui.exporting.dialog import ExportDialog
from mechsim.gui.theme import theme
from mechsim.gui.transport import Transport
from tools.hand import CONTROL, LEFT, Hand

PICTURES = Path(__file__).resolve().parent.parent / "docs" / "pictures"
SIZE = 1200, 720
Key = Qt.Key


def save(name, *images, gap=8):
    """Write `images` side by side, as a PNG with a palette."""
    parts = [image.convertToFormat(QImage.Format.Format_RGBX8888) for image in images]
    width, height = sum(part.width() + gap for part in parts) - gap, max(part.height() for part in parts)
    whole, left = Image.new("RGB", (width, height), "#d8dde3"), 0
    for part in parts:
        whole.paste(Image.frombytes("RGBX", part.size().toTuple(), bytes(part.constBits())).convert("RGB"), (left, 0))
        left += part.width() + gap
    whole.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE).save(
        PICTURES / f"{name}.png", optimize=True
    )


class Student(Hand):
    """A hand that also opens panels, waits for them, and takes pictures."""

    def settle(self):
        """Wait until nothing is being calculated, and the panels have had their pause to catch up."""
        calm = 0
        while calm < 50:
            QApplication.processEvents()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            time.sleep(0.01)
            calm = 0 if self.window.context.tasks.running else calm + 1
        assert not self.refusals, self.refusals

    def shot(self, widget=None, area=None):
        self.settle()
        return (widget or self.window).grab(*filter(None, [area])).toImage()

    def close_up(self, width=400):
        """The middle of the canvas."""
        return self.shot(self.canvas, QRect((self.canvas.width() - width) // 2, 0, width, self.canvas.height()))

    def panel(self, name, *tabs):
        """Open a panel, and click the `tabs` with these titles."""
        dock = self.window.docks[name]
        dock.reveal()
        for title in tabs:
            self.settle()
            bars = (bar for bar in dock.findChildren(QTabBar) if bar.isVisible())
            bar, index = next((bar, k) for bar in bars for k in range(bar.count()) if bar.tabText(k) == title)
            QTest.mouseClick(bar, LEFT, pos=bar.tabRect(index).center())
        self.settle()
        return dock

    def select(self, part):
        """Choose a part from the list at the top of Properties."""
        parts = self.panel("properties").panel.parts
        parts.setCurrentText(part)
        parts.activated.emit(parts.currentIndex())

    def go_to(self, position):
        """Type a position into the box under the canvas."""
        self.playback.pause()
        box = self.window.findChild(Transport).box
        box.setFocus()
        box.selectAll()
        self.type(str(position))
        self.canvas.setFocus()

    def rest(self):
        """Select nothing, and take the pointer off the mechanism."""
        self.canvas.setFocus()
        self.key(Key.Key_Escape)
        self.key(Key.Key_Escape)
        self.move(QPoint(3, 3))

    def open_example(self, name, position):
        self.document.open(mechsim.load(name))
        self.go_to(position)
        self.rest()

    def size_part(self, words):
        """Click the line of the Parts list that has these words."""
        panel = self.panel("parts").panel
        (line, *_) = panel.browser.list.findItems(words, Qt.MatchFlag.MatchContains)
        panel.browser.list.scrollToItem(line)
        QTest.mouseClick(panel.browser.list.viewport(), LEFT, pos=panel.browser.list.visualItemRect(line).center())
        self.settle()


def draw_shaper(hand):
    hand.key(Key.Key_N, CONTROL)
    hand.panel("properties")
    hand.tool("motor")
    hand.drag(0, 65 + 37.5j)
    hand.type("120")
    hand.fill("Speed", "100")
    hand.canvas.fit()
    hand.canvas.zoom(0.27)
    hand.canvas.pan(-14j - 2)
    hand.tool("pivot")
    hand.click(-200j)
    hand.type("0, -220")
    hand.tool("bar")
    hand.drag("A", 200 + 300j)
    hand.type("300")
    first = hand.close_up()
    hand.tool("slider")
    hand.drag("O2", (hand.place("A") + hand.place("B")) / 2)
    second = hand.close_up()
    hand.key(Key.Key_A)
    hand.choose("RPP")
    hand.window.activateWindow()
    hand.click("B")
    above = hand.place("B").real + 480j
    hand.drag(above, above + 120)
    hand.type("500")
    hand.go_to(30)
    hand.rest()
    save("tutorial-drawing", first, second, hand.close_up())
    hand.key(Key.Key_0, CONTROL)


def load_shaper(hand):
    for link, mass, inertia, center in (("1", "8", "0.25", "O1"), ("2", "12", "0.6", "A"), ("5", "40", "0", None)):
        hand.select(f"Link {link}")
        hand.fill("Mass", mass, -1)
        hand.fill("Moment of inertia", inertia)
        if center:
            hand.pick("Center of mass", center)
    hand.tool("force")
    hand.drag("C", hand.place("C") + 120)
    hand.fill("Force", "1800")
    QTest.mouseClick(hand.field("Acts only against the motion"), LEFT, pos=QPoint(8, 10))
    hand.move(QPoint(3, 3))
    save("tutorial-loads", hand.shot())
    hand.rest()
    drawn, shipped = (mechsim.flywheel(one, delta=0.05).inertia for one in (hand.mechanism, mechsim.load("shaper")))
    assert math.isclose(drawn, shipped, rel_tol=1e-6), (drawn, shipped)


def report_pages(hand, *headings, pixels_a_mm=1.9):
    """The first page of the report with each of `headings` past its contents."""
    pages = paginate(gather(hand.document.analysis, hand.window.context.request(), "Shaper"))[1:]
    for heading in headings:
        page = next(
            page
            for page in pages
            if any(heading in getattr(item, "text", "") for _, strip in page.strips for item in strip.items)
        )
        image = QImage(*(round(side * pixels_a_mm * 3) for side in A4), QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.scale(pixels_a_mm * 3, pixels_a_mm * 3)
            paint_page(painter, page, PRINT)
        yield image.scaledToWidth(image.width() // 3, Qt.TransformationMode.SmoothTransformation)


def tutorial(hand):
    draw_shaper(hand)
    hand.window.resizeDocks([hand.panel("structure")], [400], Qt.Orientation.Horizontal)
    save("tutorial-structure", hand.shot())
    save(
        "tutorial-plans",
        hand.shot(hand.panel("plans", "Velocities", "Values")),
        hand.shot(hand.panel("plans", "Accelerations", "Equations")),
    )
    load_shaper(hand)
    save("tutorial-flywheel", hand.shot(hand.panel("forces", "Groups")), hand.shot(hand.panel("dynamics", "Flywheel")))
    hand.size_part("of the hinge A")
    hand.size_part("Motor, belt, shaft")
    listed = hand.shot(hand.panel("parts"))
    hand.size_part("(pin-A)")
    save("tutorial-parts", listed, hand.shot(hand.panel("parts")))
    hand.window.docks["parts"].panel.open(None)
    hand.size_part("(belt)")
    save("sheets", hand.shot())
    hand.key(Key.Key_E, CONTROL)
    dialog = hand.window.findChild(ExportDialog)
    dialog.options.views.setCurrentItem(dialog.options.views.findItems("Velocity plan", Qt.MatchFlag.MatchExactly)[0])
    save("tutorial-export", hand.shot(dialog))
    dialog.close()
    hand.window.activateWindow()
    save("tutorial-report", *report_pages(hand, "Given data", "Acceleration plan", "Links 2–3"))


def manual(hand):
    hand.open_example("briquetting-press", 30)
    hand.panel("properties")
    hand.select("Link 3 (lever)")
    save("drawing", hand.shot())
    hand.open_example("triad", 60)
    save("structure", *(hand.shot(hand.panel("structure", tab)) for tab in ("Groups", "Graph", "Constraints")))
    hand.open_example("compressor", 60)
    plans = (("Positions", "Values"), ("Velocities", "Equations"), ("Accelerations", "Values"))
    save("plans", *(hand.shot(hand.panel("plans", *tabs)) for tabs in plans))
    save("forces", *(hand.shot(hand.panel("forces", tab)) for tab in ("Groups", "Lever", "Cycle")))
    hand.open_example("engine", 60)
    tabs = ("Reduced model", "Flywheel", "True motion")
    save("dynamics", *(hand.shot(hand.panel("dynamics", tab)) for tab in tabs))
    hand.window.resize(1400, 900)
    hand.open_example("jansen-leg", 20)
    hand.window.commands["show-dimensions"].trigger()
    hand.panel("plans", "Velocities", "Equations")
    hand.panel("diagrams")
    save("window", hand.shot())


def log(kind, context, message):
    """Pass on Qt's messages, but for those on what a window with no display cannot do."""
    if not message.startswith("This plugin does not support"):
        print(message, file=sys.stderr)


def main():
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(QT_QPA_PLATFORM="offscreen", MECHSIM_HOME=home)
        qInstallMessageHandler(log)
        application = QApplication([])
        theme().choose("light")
        window = start(None, "en")
        window.resize(*SIZE)
        window.activateWindow()
        PICTURES.mkdir(exist_ok=True)
        hand = Student(window)
        tutorial(hand)
        manual(hand)
        window.close_guards.clear()
        window.close()
        application.processEvents()


if __name__ == "__main__":
    main()
