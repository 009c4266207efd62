"""A layered beam's curve against structuralcodes' moment-curvature: python benchmarks/layered.py

Both sides start from plain numbers, and find 50 points for the same section. Exits with 1 if the
whole beam takes longer than the peer's one section.
"""

import sys
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np
from timing import best_times

from xlfrp.functions.layered import FRP_LAYERED

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from curvature_oracle import SECTION, peer_moments

POINTS = 50
BEAM = SECTION | {"a": 2500, "g": 4.5, "n_points": POINTS}
PLATE = {"E_f": 165_000, "f_fu": 2800, "t_f": 1.2, "b_f": 200, "g_0": 4.5, "P_0": 100}

_spans = count(8000)  # a new one each time, so that no cache answers


def with_xlfrp(inputs: dict[str, float]) -> None:
    table = FRP_LAYERED(list(inputs.items()), "L", next(_spans))
    assert len(table) == POINTS + 1


def main() -> int:
    kappas = np.linspace(0, 2e-5, POINTS + 1)[1:]
    missed = False
    for name, inputs in (("steel bars", BEAM), ("with a plate bonded under load", BEAM | PLATE)):
        theirs = partial(peer_moments, kappas, mesh_size=0.01)
        slow, fast = best_times(theirs, partial(with_xlfrp, inputs))
        missed |= fast > slow
        print(
            f"{name}: structuralcodes {slow * 1e3:.1f} ms, xlfrp {fast * 1e3:.1f} ms, "
            f"{slow / fast:.1f}x faster"
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
