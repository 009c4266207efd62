"""Time rivals against each other, on a machine that may be busy."""

import time
from collections.abc import Callable


def best_times(*rivals: Callable[[], object], rounds: int = 7) -> list[float]:
    """Each rival's least time in seconds. They take turns, so a slow spell hits them alike."""
    best = [float("inf")] * len(rivals)
    for _ in range(rounds):
        for index, rival in enumerate(rivals):
            start = time.perf_counter()
            rival()
            best[index] = min(best[index], time.perf_counter() - start)
    return best
