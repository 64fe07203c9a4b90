"""Measuring."""

import statistics
import time
from collections.abc import Callable


def medians(*works: Callable[[], object], seconds: float = 1.0, least: int = 3) -> list[float]:
    """The median time of each of `works`, in ms. They run in turns, so that a busy machine slows all alike."""
    times: list[list[float]] = [[] for _ in works]
    for work in works:
        work()
    end = time.perf_counter() + seconds
    while time.perf_counter() < end or len(times[0]) < least:
        for work, record in zip(works, times, strict=True):
            turn = time.perf_counter() + 0.03
            while (start := time.perf_counter()) < turn:
                work()
                record.append(time.perf_counter() - start)
    return [1000 * statistics.median(record) for record in times]
