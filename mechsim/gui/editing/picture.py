"""A picture under the canvas, to trace a scheme from."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QImageReader, QPainter, QPixmap
from PySide6.QtWidgets import QFileDialog

from mechsim.core import limits
from mechsim.core.errors import FileError
from mechsim.core.translation import phrase, tr
from mechsim.editing.joints import Spot
from mechsim.editing.scaling import scale_picture
from mechsim.editing.values import as_xy
from mechsim.files.pictures import find_picture, portable_path
from mechsim.gui.commands import Command
from mechsim.gui.editing.canvas_field import CanvasField
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.placing import Placing
from mechsim.gui.editing.tool import Pointer
from mechsim.model import Mechanism, Picture

# A larger picture is read at this size, which is finer than any screen and quick to paint.
_LARGEST = QSize(3000, 3000)


class ScalePicture(Placing):
    """Takes two points of the picture, and asks for the distance between them."""

    name, label = "scale-picture", phrase("Scale the picture by two points")
    hint = phrase("Click two points of the picture whose distance you know, then type that distance.")

    def snap(self, pointer: Pointer) -> Spot:
        return Spot(pointer.at)

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return mechanism

    def finish(self) -> None:
        editor, (first, second) = self.editor, (spot.at for spot in self.spots)

        def apply(distance: float) -> None:
            if editor.document.committed.picture is not None:
                editor.commit(scale_picture(editor.document.committed, first, second, distance), tr(self.label))
                if not editor.document.committed.points:
                    # The picture stays as it is on the screen, and the grid changes under it.
                    editor.canvas.zoom(abs(second - first) / distance, editor.paper(first))

        editor.choose("select")
        pixel = editor.canvas.pixel(editor.paper((first + second) / 2))
        CanvasField(editor, pixel, editor.document.mechanism.unit, abs(second - first), apply)


class MovePicture(Placing):
    """Takes a point of the picture to a place in the drawing."""

    name, label = "move-picture", phrase("Move the picture")
    hint = phrase("Drag a point of the picture to where it belongs in the drawing.")

    def snap(self, pointer: Pointer) -> Spot:
        return super().snap(pointer) if self.spots else Spot(pointer.at)

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        if (picture := mechanism.picture) is None:
            return mechanism
        origin = complex(*picture.origin) + spots[1].at - spots[0].at
        return replace(mechanism, picture=replace(picture, origin=as_xy(origin)))


class Underlay(QObject):
    """Paints the mechanism's picture, and holds the commands that choose, scale, move and remove it."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor, self._document = editor, editor.document
        self._named: object = None
        self._file: Path | None = None
        self._pixmap: QPixmap | None = None
        add = editor.window.add_command
        add(Command("picture", tr("Lay a picture under the canvas…"), self._choose, "draw", 9, "image-outline"))
        self._actions = []
        for tool in (ScalePicture(editor), MovePicture(editor)):
            editor.tools[tool.name] = tool
            take = partial(editor.choose, tool.name)
            self._actions.append(add(Command(tool.name, tr(tool.label), take, "draw", 9, hint=tr(tool.hint))))
        self._actions.append(add(Command("remove-picture", tr("Remove the picture"), self._remove, "draw", 9)))
        editor.canvas.underlays.append(self._paint)
        self._document.changed.connect(self._refresh)
        self._refresh()

    def lay(self, file: Path) -> None:
        """Put the image in `file` under the canvas, filling the view, and start on its scale."""
        editor, canvas, mechanism = self._editor, self._editor.canvas, self._document.committed
        try:
            self._pixmap, self._file = _read(file), file
        except FileError as error:
            editor.context.refused.emit(str(error))
            return
        corner = canvas.paper(QPointF(canvas.width(), 0)) * canvas.project.scale / mechanism.metres
        aspect = self._pixmap.height() / self._pixmap.width()
        width = float(f"{1.8 * min(corner.real, corner.imag / aspect):.3g}")
        origin = canvas.project.origin / mechanism.metres - complex(width, width * aspect) / 2
        picture = Picture(portable_path(file, self._document.path), as_xy(origin), width)
        if editor.apply(tr("Picture"), lambda before: replace(before, picture=picture)):
            editor.choose(ScalePicture.name)

    def _choose(self) -> None:
        patterns = " ".join(f"*.{bytes(kind.data()).decode()}" for kind in QImageReader.supportedImageFormats())
        folder = str(self._document.path.parent) if self._document.path else ""
        kinds = f"{tr('Picture')} ({patterns})"
        name, _ = QFileDialog.getOpenFileName(self._editor.window, tr("Picture"), folder, kinds)
        if name:
            self.lay(Path(name).absolute())

    def _remove(self) -> None:
        self._editor.apply(tr("Remove the picture"), lambda mechanism: replace(mechanism, picture=None))

    def _refresh(self) -> None:
        picture, path = self._document.mechanism.picture, self._document.path
        for action in self._actions:
            action.setEnabled(picture is not None)
        # Every step of a drag comes here, and must not wait for a disk.
        if (named := (picture and picture.path, path)) == self._named:
            return
        self._named = named
        file = None if picture is None else find_picture(picture.path, path)
        if file != self._file:
            self._file, self._pixmap = file, None
            try:
                self._pixmap = None if file is None else _read(file)
            except FileError as error:
                self._editor.context.refused.emit(str(error))

    def _paint(self, painter: QPainter) -> None:
        picture, pixmap = self._document.mechanism.picture, self._pixmap
        if picture is not None and pixmap is not None:
            origin = complex(*picture.origin)
            low = self._editor.paper(origin)
            high = self._editor.paper(origin + picture.width * complex(1, pixmap.height() / pixmap.width()))
            painter.setOpacity(picture.opacity)
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            area = QRectF(QPointF(low.real, -high.imag), QPointF(high.real, -low.imag))
            painter.drawPixmap(area, pixmap, pixmap.rect())


def _read(file: Path) -> QPixmap:
    """The image in `file`, turned as its camera says. Only a plain file is opened, since a pipe would never end."""
    reader = QImageReader(str(file) if os.path.isfile(file) else "")  # noqa: PTH113
    reader.setAutoTransform(True)
    reader.setDecideFormatFromContent(True)
    size = reader.size()
    if size.width() > _LARGEST.width() or size.height() > _LARGEST.height():
        reader.setScaledSize(size.scaled(_LARGEST, Qt.AspectRatioMode.KeepAspectRatio))
    if size.width() * size.height() > limits.IMAGE_PIXELS or (image := reader.read()).isNull():
        raise FileError(tr("The picture “{name}” is missing, too large, or not an image.", name=file))
    return QPixmap.fromImage(image)
