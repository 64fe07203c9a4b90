"""The Dynamics panel: the reduced model, the flywheel and the true motion."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QLabel, QPushButton

from mechsim.analysis import Analysis
from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Heading, Paragraph
from mechsim.dynamics.energy import Machine
from mechsim.dynamics.flywheel import Flywheel
from mechsim.dynamics.masses import shaft_of
from mechsim.dynamics.steady import Steady
from mechsim.dynamics.true_motion import MOST_TURNS, Trajectory, check_duration
from mechsim.gui.context import Context
from mechsim.gui.dynamics.pages import ChartsPage, LoadsPanel, number_box
from mechsim.gui.dynamics.playing import Replay
from mechsim.gui.widgets.choice_box import choice_box
from mechsim.gui.widgets.layouts import SPACE, extend, row
from mechsim.views.reduced_model import charts, working
from mechsim.views.request import Request

INERTIA, MOMENTS, WORK = range(3)
STEADY, HISTORY, RELEASED = range(3)


class DynamicsPanel(LoadsPanel):
    """The reduced model, the flywheel and the true motion of a machine with one driver."""

    def __init__(self, context: Context) -> None:
        self.model, self.flywheel, self.motion = ModelPage(context), FlywheelPage(context), MotionPage(context)
        super().__init__(
            context, {tr("Reduced model"): self.model, tr("Flywheel"): self.flywheel, tr("True motion"): self.motion}
        )


class ModelPage(ChartsPage[Machine]):
    """Two charts of the reduced model, over its formulas at the cursor."""

    def __init__(self, context: Context) -> None:
        super().__init__(context, 2, (215, 130))
        self.choice = choice_box([tr("Reduced inertia"), tr("Driving and resisting forces"), tr("Work and energy")])
        self.bar.addWidget(self.choice)
        self.choice.activated.connect(self.changed)

    def work(self, analysis: Analysis, request: Request) -> Callable[[], Machine]:
        worked = self.choice.currentIndex() != INERTIA

        def work() -> Machine:
            machine = analysis.machine()
            if worked:
                # Friction may jam the mechanism, and this is where that is found out.
                machine.work(machine.speed)
            return machine

        return work

    def present(self, result: Machine) -> None:
        makers = charts.inertia_charts, charts.moment_charts, charts.work_charts
        self.plot(makers[self.choice.currentIndex()](result))

    def show_position(self, result: Machine) -> None:
        self.content.show_soon(lambda: self._blocks(result))

    def _blocks(self, machine: Machine) -> list[Block]:
        solver, at, choice = machine.solver, self.context.playback.coordinate, self.choice.currentIndex()
        if choice == WORK:
            return working.energy_lines(machine, at)
        lines = working.inertia_lines if choice == INERTIA else working.moment_lines
        return [*lines(solver, solver.along([at], analogs=True)), working.equation_line(solver)]


class FlywheelPage(ChartsPage[Flywheel]):
    """The energy-mass diagram, the flywheel and its rim."""

    def __init__(self, context: Context) -> None:
        super().__init__(context, 1, (250, 300))
        self._rim: dict[str, float | None] = {"ratio": None, "diameter": None}
        ratio, diameter = partial(self._choose, "ratio"), partial(self._choose, "diameter")
        self.ratio, self.diameter = number_box("", ratio, ratio), number_box("m", diameter, diameter)
        self.ratio.setToolTip(tr("How many times faster than the driver the second shaft turns"))
        self.diameter.setToolTip(tr("The mean diameter of the rim on that shaft"))
        self.apply = QPushButton(tr("Add the flywheel to the driving link"))
        self.apply.setToolTip(tr("Adds its inertia to that link's own, so that no more is needed. Undo takes it off."))
        extend(self.bar, QLabel(tr("Faster shaft, ×")), self.ratio, QLabel("<i>D</i>"), self.diameter)
        extend(self.bar, SPACE)
        self.column.addLayout(row(SPACE, self.apply, margins=(6, 4, 6, 4)))
        self.apply.clicked.connect(self._apply)

    def work(self, analysis: Analysis, request: Request) -> Callable[[], Flywheel]:
        self.ratio.set_value(self._rim["ratio"])
        self.diameter.set_value(self._rim["diameter"])
        return partial(analysis.flywheel, request.delta)

    def present(self, result: Flywheel) -> None:
        self.apply.setEnabled(result.inertia > 0)
        self.plot([charts.energy_mass_chart(result)])
        self.content.show_soon(lambda: self._blocks(result))

    def say(self, reason: str | MechsimError) -> None:
        self.apply.setEnabled(not str(reason) and self.apply.isEnabled())
        super().say(reason)

    def _blocks(self, wheel: Flywheel) -> list[Block]:
        try:
            rims = working.rim_lines(wheel, wheel.rims(**self._rim))
        except MechsimError as reason:
            rims = [Paragraph(str(reason), True)]
        return [*working.flywheel_lines(wheel), *rims, Heading(tr("Tangents")), *working.tangent_lines(wheel)]

    def _choose(self, key: str, value: float | None = None) -> None:
        if self.result is not None:
            self.result.rims(**self._rim | {key: value})
        self._rim[key] = value
        self.changed.emit()

    def _apply(self) -> None:
        if self.result is not None:
            mechanism = self.context.document.mechanism
            shaft = shaft_of(mechanism)
            # Rounded up, so that no sliver of a flywheel is asked for afterwards.
            inertia = (mechanism.links[shaft].inertia + self.result.inertia) * (1 + 1e-6)
            link = replace(mechanism.links[shaft], inertia=float(f"{inertia:.7g}"))
            notice = tr("The flywheel is now part of the inertia of link {link}.", link=mechanism.title(shaft))
            self.commit(replace(mechanism, links={**mechanism.links, shaft: link}), tr("Flywheel"), notice)


class MotionPage(ChartsPage[Steady | Trajectory]):
    """The steady cycle, the run-up and run-down, or the motion after a release from rest."""

    def __init__(self, context: Context) -> None:
        super().__init__(context, 2, (200, 150))
        self._duration = 5.0
        self.choice = choice_box([tr("Steady cycle"), tr("Run-up and run-down"), tr("From rest in the drawn pose")])
        self.duration = number_box("s", self._choose_duration)
        self.play = QPushButton(tr("Play it"))
        self.play.setCheckable(True)
        self.play.setToolTip(tr("Move the mechanism as these charts show"))
        self.replay = Replay(context, self)
        extend(self.bar, self.choice, self.duration, self.play, grow=self.choice)
        self.choice.activated.connect(self.changed)
        self.play.clicked.connect(self._play)
        self.replay.toggled.connect(self.play.setChecked)

    def work(self, analysis: Analysis, request: Request) -> Callable[[], Steady | Trajectory]:
        choice = self.choice.currentIndex()
        self.replay.stop()
        self.duration.set_value(self._duration)
        self.duration.setVisible(choice == RELEASED)
        self.play.setVisible(choice != STEADY)
        if choice == RELEASED:
            return partial(analysis.true_motion, self._duration, turns=MOST_TURNS)
        return partial(analysis.steady_cycle if choice == STEADY else analysis.history, request.delta)

    def present(self, result: Steady | Trajectory) -> None:
        if isinstance(result, Steady):
            self.plot(charts.steady_charts(result))
        else:
            solver = self.context.document.analysis.moving()[0]
            self.plot(charts.trajectory_charts(solver, result) if result.time[-1] else [])
            self.content.show_blocks(working.trajectory_lines(solver, result))

    def show_position(self, result: Steady | Trajectory) -> None:
        if isinstance(result, Steady):
            self.content.show_soon(lambda: working.steady_lines(result, self.context.playback.coordinate))

    def _choose_duration(self, seconds: float) -> None:
        self._duration = check_duration(seconds)
        self.changed.emit()

    def _play(self, on: bool) -> None:
        if on and isinstance(self.result, Trajectory):
            self.replay.start(self.result)
        else:
            self.replay.stop()
        self.play.setChecked(self.replay.running)
