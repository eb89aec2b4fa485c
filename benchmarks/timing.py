"""Timing two pieces of work in turn."""

import gc
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Result:
    ours: str
    peer: str
    our_seconds: float
    peer_seconds: float
    target: float | None
    spread: tuple[float, float] | None = None  # the least and the greatest ratio of several runs

    @property
    def ratio(self) -> float:
        return self.our_seconds / self.peer_seconds

    @property
    def ratio_text(self) -> str:
        return _ratio_text(self.ratio)

    @property
    def spread_text(self) -> str:
        return "\u00a0to\u00a0".join(map(_ratio_text, self.spread or ()))

    @property
    def verdict(self) -> str:
        if self.target is None:
            return ""
        return "met" if self.ratio <= self.target else "missed"


def _ratio_text(ratio: float) -> str:
    return f"{ratio:.2f}" if ratio >= 0.1 else f"{ratio:.2g}"


def median_seconds(*works: Callable[[], object], rounds: int) -> list[float]:
    """Each work's median time. They take turns, so that a busy machine slows all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, record in zip(works, times, strict=True):
            gc.collect()
            start = time.perf_counter()
            work()
            record.append(time.perf_counter() - start)
    return [statistics.median(record[1:]) for record in times]  # the first round warms up
