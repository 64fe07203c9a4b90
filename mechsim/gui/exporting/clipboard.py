"""Putting a drawing on the clipboard."""

from typing import NamedTuple

from PySide6.QtCore import QByteArray, QMimeData, QStringListModel
from PySide6.QtGui import QGuiApplication, QImage

from mechsim.core.translation import tr
from mechsim.drawing.primitives import Figure
from mechsim.export import paper
from mechsim.export.formats import DPI, FileSettings
from mechsim.export.svg import svg


class Clipping(NamedTuple):
    """A drawing in both the forms that other programs paste."""

    image: QImage
    svg: bytes


def clipping(figure: Figure, finish: FileSettings) -> Clipping:
    """`figure` made ready for the clipboard. This is the slow part, and may run on another thread."""
    return Clipping(paper.image(figure, finish.dpi or DPI["png"], finish.palette), svg(figure, finish.palette))


def copy_drawing(drawing: Clipping) -> str:
    """Put `drawing` on the clipboard, and return what to tell the user."""
    data = _lasting_mime_data()
    data.setImageData(drawing.image)
    data.setData("image/svg+xml", QByteArray(drawing.svg))
    QGuiApplication.clipboard().setMimeData(data)
    return tr("The drawing is on the clipboard, as an image and as SVG.")


def _lasting_mime_data() -> QMimeData:
    """Empty clipboard data that Qt itself has made.

    The clipboard may keep its data until after Python has shut down, and deleting one made in Python then crashes.
    """
    model = QStringListModel([""])
    data = model.mimeData([model.index(0)])
    data.clear()
    return data
