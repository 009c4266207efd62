"""10,000 long-term deflections by `ec2` in one call: python benchmarks/deflection.py

The peer is xlfrp itself, called once for each beam. Exits with 1 if the target is missed.
The memory is the peak of the whole process, which needs Linux or macOS.
"""

import resource
import sys
from functools import partial

import numpy as np
from timing import best_times

import xlfrp

COUNT, LOOPED, TARGET_MB = 10_000, 200, 500


def different_beams() -> dict:
    pick = partial(np.random.default_rng(1).uniform, size=COUNT)
    h = pick(450, 750)
    return {
        "b": pick(250, 400), "h": h, "d": h - 50, "A_s": pick(1200, 2500), "A_s2": pick(200, 600),
        "d_2": pick(40, 60), "f_c": pick(25, 50), "RH": pick(40, 90), "L": pick(5000, 8000),
        "g": pick(5, 15), "q": pick(0, 10), "P": pick(1, 20), "a": pick(1000, 2500),
    }  # fmt: skip


def long_term(beams: dict) -> float | np.ndarray:
    return xlfrp.calculate("deflection", method="ec2", **beams)["delta_lt"]


def one_by_one(beams: dict) -> list:
    return [long_term({name: float(v[i]) for name, v in beams.items()}) for i in range(LOOPED)]


def main() -> int:
    beams = different_beams()
    together = long_term(beams)
    assert np.isfinite(together).all()
    assert np.allclose(together[:LOOPED], one_by_one(beams))
    loop, call = best_times(partial(one_by_one, beams), partial(long_term, beams), rounds=3)
    loop, call = 1e6 * loop / LOOPED, 1e6 * call / COUNT
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6
    print(f"{'A call for each beam':32}{loop:9.1f} µs a beam")
    print(
        f"{f'{COUNT:,} beams in one call':32}{call:9.1f} µs a beam {loop / call:7.0f} times as fast"
    )
    print(f"{'Peak memory':32}{peak:9.0f} MB (target {TARGET_MB})")
    return int(peak > TARGET_MB)


if __name__ == "__main__":
    sys.exit(main())
