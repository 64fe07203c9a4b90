"""The Dynamics panel: the reduced model, the flywheel and the true motion."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QLabel, QPushButton

from mechsim.analysis import Analysis
from mechsim.dynamics.energy import Machine, machine_of
from mechsim.dynamics.flywheels import Flywheel, size_flywheel
from mechsim.dynamics.masses import shaft_of
from mechsim.dynamics.running import MOST_TURNS, Trajectory, check_duration, history, integrate, true_cycle
from mechsim.dynamics.steady import Steady
from mechsim.errors import MechsimError
from mechsim.figures.content import Block, Heading, Paragraph
from mechsim.figures.dynamics import model_charts, model_text
from mechsim.figures.views import Request
from mechsim.gui.bench import Bench
from mechsim.gui.dynamics.pages import ChartsPage, PagedPanel, choice_box, number_box
from mechsim.gui.dynamics.playing import Replay
from mechsim.i18n import tr

INERTIA, MOMENTS, WORK = range(3)
STEADY, HISTORY, RELEASED = range(3)


class DynamicsPanel(PagedPanel):
    """The reduced model, the flywheel and the true motion of a machine with one driver."""

    def __init__(self, bench: Bench) -> None:
        pages = ModelPage(bench), FlywheelPage(bench), MotionPage(bench)
        super().__init__(bench, dict(zip((tr("Reduced model"), tr("Flywheel"), tr("True motion")), pages, strict=True)))
        self.model, self.flywheel, self.motion = pages


class ModelPage(ChartsPage[Machine]):
    """Two charts of the reduced model, over its formulas at the cursor."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench, 2, (215, 130))
        self.choice = choice_box([tr("Reduced inertia"), tr("Driving and resisting forces"), tr("Work and energy")])
        self.bar.addWidget(self.choice)
        self.choice.activated.connect(self.changed)

    def work(self, analysis: Analysis, request: Request) -> Callable[[], Machine]:
        worked = self.choice.currentIndex() != INERTIA

        def work() -> Machine:
            machine = machine_of(analysis)
            if worked:
                # Friction may jam the mechanism, and this is where that is found out.
                machine.work(machine.speed)
            return machine

        return work

    def present(self, result: Machine) -> None:
        makers = model_charts.inertia_charts, model_charts.moment_charts, model_charts.work_charts
        self.plot(makers[self.choice.currentIndex()](result))

    def follow(self, result: Machine) -> None:
        self.content.show_soon(lambda: self._blocks(result))

    def _blocks(self, machine: Machine) -> list[Block]:
        solver, at, choice = machine.solver, self.bench.playback.coordinate, self.choice.currentIndex()
        if choice == WORK:
            return model_text.energy_lines(machine, at)
        lines = model_text.inertia_lines if choice == INERTIA else model_text.moment_lines
        return [*lines(solver, solver.along([at], analogs=True)), model_text.equation_line(solver)]


class FlywheelPage(ChartsPage[Flywheel]):
    """The energy-mass diagram, the flywheel and its rim."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench, 1, (250, 300))
        self._ratio: float | None = None
        self._diameter: float | None = None
        self.ratio = number_box(
            "", lambda ratio: self._choose(ratio, self._diameter), lambda: self._choose(None, self._diameter)
        )
        self.diameter = number_box(
            "m", lambda diameter: self._choose(self._ratio, diameter), lambda: self._choose(self._ratio, None)
        )
        self.ratio.setToolTip(tr("How many times faster than the driver the second shaft turns"))
        self.diameter.setToolTip(tr("The mean diameter of the rim on that shaft"))
        for field in (self.ratio, self.diameter):
            field.setPlaceholderText(tr("auto"))
        self.apply = QPushButton(tr("Apply"))
        self.apply.setToolTip(tr("Add this inertia to the driving link"))
        for widget in (QLabel(tr("Faster shaft, ×")), self.ratio, QLabel("<i>D</i>"), self.diameter):
            self.bar.addWidget(widget)
        self.bar.addStretch()
        self.bar.addWidget(self.apply)
        self.apply.clicked.connect(self._apply)

    def work(self, analysis: Analysis, request: Request) -> Callable[[], Flywheel]:
        self.ratio.set_value(self._ratio)
        self.diameter.set_value(self._diameter)
        return partial(size_flywheel, analysis, request.delta)

    def present(self, result: Flywheel) -> None:
        self.apply.setEnabled(result.inertia > 0)
        self.plot([model_charts.energy_mass_chart(result)])
        self.content.show_soon(lambda: self._blocks(result))

    def say(self, reason: str | MechsimError) -> None:
        self.apply.setEnabled(not str(reason) and self.apply.isEnabled())
        super().say(reason)

    def _blocks(self, wheel: Flywheel) -> list[Block]:
        try:
            rims = model_text.rim_lines(wheel, wheel.rims(self._ratio, self._diameter))
        except MechsimError as reason:
            rims = [Paragraph(str(reason), True)]
        return [*model_text.flywheel_lines(wheel), *rims, Heading(tr("Tangents")), *model_text.tangent_lines(wheel)]

    def _choose(self, ratio: float | None, diameter: float | None) -> None:
        if self.result is not None:
            self.result.rims(ratio, diameter)
        self._ratio, self._diameter = ratio, diameter
        self.changed.emit()

    def _apply(self) -> None:
        if self.result is not None:
            mechanism = self.bench.document.mechanism
            shaft = shaft_of(mechanism)
            # Rounded up, so that no sliver of a flywheel is asked for afterwards.
            inertia = (mechanism.links[shaft].inertia + self.result.inertia) * (1 + 1e-6)
            link = replace(mechanism.links[shaft], inertia=float(f"{inertia:.7g}"))
            try:
                self.bench.document.edit(replace(mechanism, links={**mechanism.links, shaft: link}), tr("Flywheel"))
            except MechsimError as error:
                self.bench.refused.emit(str(error))
            else:
                notice = tr("The flywheel is now part of the inertia of link {link}.", link=mechanism.title(shaft))
                self.bench.notice.emit(notice)


class MotionPage(ChartsPage[Steady | Trajectory]):
    """The steady cycle, the run-up and run-down, or the motion after a release from rest."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench, 2, (200, 150))
        self._duration = 5.0
        self.choice = choice_box([tr("Steady cycle"), tr("Run-up and run-down"), tr("From rest in the drawn pose")])
        self.duration = number_box("s", self._choose_duration)
        self.play = QPushButton(tr("Play it"))
        self.play.setCheckable(True)
        self.play.setToolTip(tr("Move the mechanism as these charts show"))
        self.replay = Replay(bench, self)
        self.bar.addWidget(self.choice, 1)
        self.bar.addWidget(self.duration)
        self.bar.addWidget(self.play)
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
            return partial(integrate, analysis, self._duration, turns=MOST_TURNS)
        return (
            partial(true_cycle, analysis, request.delta)
            if choice == STEADY
            else partial(history, analysis, request.delta)
        )

    def present(self, result: Steady | Trajectory) -> None:
        if isinstance(result, Steady):
            self.plot(model_charts.steady_charts(result))
        else:
            solver = self.bench.document.analysis.moving()[0]
            self.plot(model_charts.trajectory_charts(solver, result) if result.time[-1] else [])
            self.content.show_blocks(model_text.trajectory_lines(solver, result))

    def follow(self, result: Steady | Trajectory) -> None:
        if isinstance(result, Steady):
            self.content.show_soon(lambda: model_text.steady_lines(result, self.bench.playback.coordinate))

    def _choose_duration(self, seconds: float) -> None:
        self._duration = check_duration(seconds)
        self.changed.emit()

    def _play(self, on: bool) -> None:
        if on and isinstance(self.result, Trajectory):
            self.replay.start(self.result)
        else:
            self.replay.stop()
        self.play.setChecked(self.replay.running)
