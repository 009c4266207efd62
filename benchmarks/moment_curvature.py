"""Moment-curvature against structuralcodes' fibre integrator: python benchmarks/moment_curvature.py

Both sides start from plain numbers and solve the same curvatures. Exits with 1 if a target is
missed.
"""

import sys
from functools import partial
from pathlib import Path

import numpy as np
from timing import best_times

import xlfrp

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from curvature_oracle import SECTION, peer_moments

INPUTS = SECTION | {"curve": "thorenfeldt"}
MESH = 0.001


def with_xlfrp(kappas: np.ndarray) -> np.ndarray:
    return xlfrp.calculate("high-strength", **INPUTS, kappa=kappas)["M_kappa"]


def main() -> int:
    end = xlfrp.calculate("high-strength", **INPUTS)["kappa_ult"]
    missed = False
    for points in (20, 60):
        kappas = np.linspace(0, end, points + 1)[1:]
        ours = partial(with_xlfrp, kappas)
        for mesh in (0.01, MESH):
            theirs = partial(peer_moments, kappas, mesh_size=mesh)
            # The peer's concrete carries no tension, so compare only past cracking.
            cracked = kappas > xlfrp.calculate("high-strength", **INPUTS)["kappa_cr"]
            gap = abs(ours() / theirs() - 1)[cracked][:-1].max()
            slow, fast = best_times(theirs, ours)
            missed |= mesh == MESH and (slow / fast < 20 or gap > 0.005)
            print(
                f"{points} points, mesh {mesh}: structuralcodes {slow * 1e3:.1f} ms, xlfrp "
                f"{fast * 1e3:.1f} ms, {slow / fast:.0f}x faster, within {gap:.3%}"
            )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
