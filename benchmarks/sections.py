"""M_Rd against structuralcodes' fibre integrator, its faster one: python benchmarks/sections.py

Both sides start from plain numbers each time. Exits with 1 if a target is missed.
"""

import sys
from functools import partial
from pathlib import Path

import numpy as np
from timing import best_times

import xlfrp

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from beams import LECTURE
from oracle import bending_resistance

MANY = 100_000


def with_structuralcodes() -> float:
    section = {name: LECTURE[name] for name in ("b", "h", "d", "A_s", "f_y", "f_c")}
    frp = {"A_f": 198, "E_fd": 200_000 / 1.1, "eps_fd": 0.008, "eps_0": 8.475e-4}
    return bending_resistance(**section, **frp, integrator="fiber")


def with_xlfrp(inputs: dict) -> float | np.ndarray:
    return xlfrp.calculate("flexure", **inputs)["M_Rd"]


def different_sections(count: int) -> dict:
    """Half of them flanged and half with top steel, C20 to C90, failing in both modes."""
    uniform = partial(np.random.default_rng(0).uniform, size=count)
    b, h = uniform(330, 600), uniform(500, 1200)
    flanged, top_steel = uniform(0, 1) < 0.5, uniform(0, 1) < 0.5
    return LECTURE | {
        "b": b, "h": h, "d": h - uniform(40, 80), "A_s": b * h * uniform(0.004, 0.025),
        "b_eff": flanged * b * uniform(1.2, 3), "h_f": flanged * uniform(80, 200),
        "A_s2": top_steel * uniform(200, 900), "d_2": top_steel * uniform(40, 70),
        "f_c": uniform(20, 90), "E_c": None, "t_f": uniform(0.5, 2.5), "g_0": uniform(0, 15),
    }  # fmt: skip


def main() -> int:
    many = different_sections(MANY)
    # A quick answer counts only if it is the answer.
    assert abs(with_xlfrp(LECTURE) / with_structuralcodes() - 1) < 0.002
    assert np.isfinite(with_xlfrp(many)).all()

    theirs, one = best_times(with_structuralcodes, partial(with_xlfrp, LECTURE), rounds=50)
    (together,) = best_times(partial(with_xlfrp, many))
    print(f"{'structuralcodes, one section':32}{theirs * 1e6:9.1f} us")
    missed = False
    for name, seconds, target in (
        ("one section", one, 5),
        (f"each of {MANY:,}", together / MANY, 1000),
    ):
        ratio = theirs / seconds
        missed |= ratio < target
        print(
            f"{'xlfrp, ' + name:32}{seconds * 1e6:9.1f} us {ratio:7.0f}x faster (target {target}x)"
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
