"""The export dialog's controls: which view, in which format, and how."""

from dataclasses import replace

from PySide6.QtCore import QLocale, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QListWidget, QSpinBox, QWidget

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.export.animation import MOST_FRAMES
from mechsim.export.formats import ANIMATION, DPI, DPI_RANGE, EXPORTS, FORMATS, TABULAR, FileSettings, formats_for
from mechsim.gui.settings import settings
from mechsim.gui.widgets.number_field import NumberField
from mechsim.views.request import Request, position


class Options(QWidget):
    """Starts from `request` and from what was last exported, and emits `changed` when the user changes anything."""

    changed = Signal()

    def __init__(self, analysis: Analysis, request: Request, first: str = "") -> None:
        super().__init__()
        self.request = request
        self._analysis = analysis
        self._format = str(settings().value("export/format", "png"))
        self._dpis = {suffix: _remembered(f"export/dpi-{suffix}", usual) for suffix, usual in DPI.items()}
        self.views, self.formats, self.color = QListWidget(), QComboBox(), QCheckBox(tr("In colour"))
        self.views.addItems([tr(title) for title in EXPORTS.values()])
        self.views.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.views.setSpacing(2)
        self.views.setMinimumWidth(self.views.sizeHintForColumn(0) + 16)
        last = first or str(settings().value("export/view"))
        self.views.setCurrentRow(list(EXPORTS).index(last) if last in EXPORTS else 0)
        self.color.setChecked(request.color)
        self.dpi = _spin_box(*DPI_RANGE)
        self.dpi.setSuffix(" " + tr("dpi"))
        self.frames = _spin_box(1, MOST_FRAMES)
        self.frames.setSpecialValueText(tr("90 a turn"))
        self.at = NumberField(analysis.mechanism.coordinate().unit, self._move)
        self.at.set_value(request.at)
        self.at.setEnabled(analysis.solver is not None)
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.addRow(self.views)
        self._form.addRow(tr("File format"), self.formats)
        self._form.addRow(tr("Driver at"), self.at)
        self._form.addRow(tr("Resolution"), self.dpi)
        self._form.addRow(tr("Frames"), self.frames)
        self._form.addRow("", self.color)
        self._list_formats()
        self.views.currentRowChanged.connect(self._list_formats)
        self.formats.currentIndexChanged.connect(self._format_chosen)
        self.dpi.valueChanged.connect(lambda value: self._dpis.update({self.suffix: value}))
        for signal in (self.dpi.valueChanged, self.frames.valueChanged, self.color.toggled):
            signal.connect(self.changed)

    @property
    def view(self) -> str:
        """The chosen key of `EXPORTS`."""
        return list(EXPORTS)[self.views.currentRow()]

    @property
    def suffix(self) -> str:
        """The chosen key of `FORMATS`."""
        return str(self.formats.currentData())

    @property
    def finish(self) -> FileSettings:
        """How the file is to be made. CSV gets the decimal mark that this system's spreadsheets expect."""
        frames = self.frames.value() if self.frames.value() > self.frames.minimum() else None
        decimal_mark = QLocale.system().decimalPoint()
        return FileSettings(self._dpis.get(self.suffix), self.color.isChecked(), frames, decimal_mark)

    def choose(self, view: str, suffix: str) -> None:
        """Choose a view and one of its formats."""
        self.views.setCurrentRow(list(EXPORTS).index(view))
        self.formats.setCurrentIndex(self.formats.findData(suffix))

    def remember(self) -> None:
        """Start from these choices next time."""
        chosen = {"view": self.view, "format": self._format}
        for key, value in (chosen | {f"dpi-{suffix}": dpi for suffix, dpi in self._dpis.items()}).items():
            settings().setValue(f"export/{key}", value)

    def _list_formats(self) -> None:
        with QSignalBlocker(self.formats):
            self.formats.clear()
            for suffix in formats_for(self.view):
                self.formats.addItem(tr(FORMATS[suffix]), suffix)
            self.formats.setCurrentIndex(max(self.formats.findData(self._format), 0))
        self._format_chosen()

    def _format_chosen(self) -> None:
        if self.view != ANIMATION:
            self._format = self.suffix
        with QSignalBlocker(self.dpi):
            self.dpi.setValue(self._dpis.get(self.suffix, self.dpi.value()))
        self._form.setRowVisible(self.dpi, self.suffix in DPI)
        self._form.setRowVisible(self.frames, self.view == ANIMATION)
        self._form.setRowVisible(self.color, self.suffix not in (*TABULAR, "dxf"))
        self.changed.emit()

    def _move(self, at: float) -> None:
        request = replace(self.request, at=at)
        position(self._analysis, request)
        self.request = request
        self.at.set_value(at)
        self.changed.emit()


def remembered_finish(request: Request) -> FileSettings:
    """The resolution that the dialog last gave a PNG, in the colours of `request`."""
    return FileSettings(_remembered("export/dpi-png", DPI["png"]), request.color)


def _spin_box(least: int, most: int) -> QSpinBox:
    box = QSpinBox(minimum=least, maximum=most)
    box.setKeyboardTracking(False)
    return box


def _remembered(key: str, usual: int) -> int:
    text = str(settings().value(key, usual))
    return int(text) if text.isdecimal() and DPI_RANGE[0] <= int(text) <= DPI_RANGE[1] else usual
