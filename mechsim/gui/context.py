"""The state that a window's canvas and panels share."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from mechsim.drawing.scheme import Scheme
from mechsim.editing.values import tidy
from mechsim.gui.document import Document
from mechsim.gui.playback import Playback
from mechsim.gui.selection import Selection
from mechsim.gui.tasks import Tasks
from mechsim.model import Mechanism
from mechsim.model.parts import View
from mechsim.views.plots.catalogue import without_lost
from mechsim.views.request import Request


class Context(QObject):
    """The `document`, its `playback`, the `selection` and the running `tasks`.

    Emit `notice` to tell the user something in passing, and `refused` when what they asked cannot be done.
    """

    notice = Signal(str)
    refused = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.tasks = Tasks(self)
        self.document = Document(self.tasks, self)
        self.playback = Playback(self.document, self)
        self.selection = Selection(self.document, self)
        self._scheme = Scheme(self.document.analysis.geometry)

    @property
    def choices(self) -> Request:
        """The user's settings of the views, which export and the report follow."""
        return self.document.choices

    def with_view(self, mechanism: Mechanism) -> Mechanism:
        """`mechanism` with the `choices` and the position that the user has stopped in, as its file keeps them."""
        playback = self.playback
        stopped = playback.motion is not None and not (playback.playing or playback.at_drawn_pose)
        request = replace(
            without_lost(self.document.analysis, self.choices), at=tidy(playback.coordinate) if stopped else None
        )
        view = request.as_view(playback.label if stopped else None)
        return replace(mechanism, view=None if view == View() else view)

    def request(self) -> Request:
        """The views as the window now shows them."""
        return replace(self.choices, at=self.playback.coordinate if self.playback.motion else None)

    def choose(self, **changes: Any) -> None:
        """Change some of the `choices`."""
        self.document.choose(replace(self.choices, **changes))

    def choose_scale(self, index: str, scale: float | None) -> None:
        """Set the scale factor μ with `index`, or with None leave it to be chosen."""
        others = {key: value for key, value in self.choices.scales.items() if key != index}
        self.choose(scales=others if scale is None else {**others, index: scale})

    @property
    def scheme(self) -> Scheme:
        """The scheme of the present analysis."""
        analysis = self.document.analysis
        if self._scheme.geometry is not analysis.geometry or self._scheme.sweep is not analysis.sweep:
            self._scheme = Scheme(analysis.geometry, analysis.sweep)
        return self._scheme
