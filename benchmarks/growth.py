"""How time and memory grow with the size of the mechanism and of the sweep."""

import time
import tracemalloc
from collections.abc import Callable
from functools import partial

import mechsim
from mechsim.drawing.tables import Cell, Table
from mechsim.files import dumps, loads
from mechsim.model import FRAME, Driver, Link


def chain(dyads: int, prefix: str) -> str:
    """The file of a crank that works a row of rockers, each through a coupler from the one before."""
    points = {"O0": (0.0, 0.0), "A0": (0.0, 0.2)}
    links = {FRAME: Link(tuple(f"O{k}" for k in range(dyads + 1))), "crank": Link(("O0", "A0"))}
    for k in range(1, dyads + 1):
        points |= {f"O{k}": (2.0 * k, 0.0), f"A{k}": (2.0 * k, 1.0)}
        links |= {f"{prefix}c{k}": Link((f"A{k - 1}", f"A{k}")), f"{prefix}r{k}": Link((f"O{k}", f"A{k}"))}
    return dumps(mechsim.Mechanism(points=points, links=links, drivers={"motor": Driver("crank", "O0", 60)}))


def peak_megabytes(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return round(peak / 1e6, 1)


def read(motion: mechsim.Motion) -> list[object]:
    return [(point.position, point.velocity, point.acceleration) for point in motion.points.values()]


def whole_job(text: str) -> object:
    mechanism = loads(text)
    return mechsim.decompose(mechanism), read(mechsim.solve(mechanism, steps=360))


def run() -> Table:
    rows: list[list[Cell]] = []
    whole_job(chain(1, ""))
    for dyads in (10, 100, 1000):
        # New names for each run, so that no split is remembered.
        text, start = chain(dyads, "t"), time.perf_counter()
        whole_job(text)
        spent = round(1000 * (time.perf_counter() - start))
        rows.append(
            [f"load, split and solve {dyads} dyads", spent, peak_megabytes(partial(whole_job, chain(dyads, "m"))), None]
        )
    leg, steps, start = mechsim.load("jansen-leg"), 1_000_000, time.perf_counter()
    read(mechsim.solve(leg, steps=steps))
    spent = round(1000 * (time.perf_counter() - start))
    moving = len(leg.points) - len(leg.links[FRAME].points)
    peak = peak_megabytes(lambda: read(mechsim.solve(leg, steps=steps)))
    rows.append(["a million steps of the Jansen leg", spent, peak, moving * 6 * 8 * steps / 1e6])
    return Table("Growth", ["Work", "Time, ms", "Peak memory, MB", "Moving points' arrays, MB"], rows)
