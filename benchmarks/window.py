"""The window: a dragged joint, playback and rest. Every time includes the painting."""

import cmath
import statistics
import time
from dataclasses import replace

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

import mechsim
from mechsim.drawing.tables import Cell, Table
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.reduced import reduce
from mechsim.gui.features import new_window
from mechsim.gui.window import Window


def show(name: str, panels: tuple[str, ...]) -> Window:
    window = new_window()
    window.resize(1366, 740)
    window.show()
    for key, dock in window.docks.items():
        dock.reveal(key in panels)
    window.context.document.open(mechsim.load(name))
    wait(0.5)
    return window


def wait(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def drag(name: str, joint: str, panels: tuple[str, ...]) -> float:
    """The median time from moving `joint` to the repainted window, with forces and reduced model, in ms."""
    window, times = show(name, panels), []
    document = window.context.document
    mechanism, size = document.mechanism, document.analysis.geometry.size / document.mechanism.metres
    # As in the editor, the joint's place gives the lengths that end on it.
    links = {
        key: replace(link, lengths={e: v for e, v in link.lengths.items() if joint not in e})
        for key, link in mechanism.links.items()
    }
    for step in range(200):
        # Round a small circle, by about two pixels a frame.
        away = cmath.rect(0.01 * size, 0.4 * step)
        x, y = mechanism.points[joint]
        moved = replace(mechanism, links=links, points={**mechanism.points, joint: (x + away.real, y + away.imag)})
        start = time.perf_counter()
        document.preview(moved)
        solver, sweep = document.analysis.moving()
        analogs = solver.along(sweep.at, analogs=True)
        _ = Forces(solver, analogs).reactions, reduce(solver, analogs).inertia
        QApplication.processEvents()
        times.append(time.perf_counter() - start)
    window.close()
    return round(1000 * statistics.median(times), 1)


def play(name: str, panels: tuple[str, ...]) -> tuple[float, float, float]:
    """Frames painted in a second, and the share of a core in per cent while playing and while paused."""
    window, frames = show(name, panels), []
    window.canvas.overlays.append(frames.append)
    loads = []
    for playing in (True, False):
        window.context.playback.play(playing)
        wait(0.5)
        frames.clear()
        clock, used = time.perf_counter(), time.process_time()
        wait(2)
        spent = time.perf_counter() - clock
        loads.append((round(len(frames) / spent), round(100 * (time.process_time() - used) / spent, 1)))
    window.close()
    return loads[0][0], loads[0][1], loads[1][1]


def run() -> Table:
    app = QApplication([])
    rows: list[list[Cell]] = []
    for panels in (("plans", "diagrams"), ("forces", "diagrams"), ()):
        for name, joint in (("jansen-leg", "B"), ("compressor", "B"), ("triad", "C")):
            rows.append([name, ", ".join(panels) or "none", drag(name, joint, panels), *play(name, panels)])
    app.shutdown()
    return Table(
        "The window", ["Mechanism", "Panels", "Drag, ms", "Frames a second", "CPU playing, %", "CPU paused, %"], rows
    )
