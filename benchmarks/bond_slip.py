"""A bond-slip curve against structuralcodes' fibre integrator: python benchmarks/bond_slip.py

Both sides start from plain numbers. The peer finds 50 points of one section's moment-curvature,
and xlfrp 50 points of the whole beam's load-deflection. Exits with 1 if the target is missed.
"""

import sys
from functools import partial
from itertools import chain, count
from pathlib import Path

import numpy as np
from shapely import box
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import Elastic, ParabolaRectangle
from structuralcodes.sections import BeamSection
from timing import best_times

from xlfrp.functions.bond_slip import FRP_BOND_SLIP

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from examples.bond_slip import KISICEK, WEAK

TARGET = 10
_calls = count()


def with_xlfrp(control: str) -> float:
    # No two calls are quite alike, so none is answered from a cache.
    inputs = KISICEK | {"bond_curve": WEAK, "control": control, "g": 1e-9 * next(_calls)}
    return FRP_BOND_SLIP(*chain(*inputs.items()))[-1][0] * 0.45


def with_peer() -> float:
    concrete = GenericMaterial(2400, ParabolaRectangle(0.85 * 35))
    geometry = SurfaceGeometry(box(-100, -280, 100, 0), concrete)
    bars = GenericMaterial(2000, Elastic(41600))
    geometry = add_reinforcement(geometry, (0, -250), np.sqrt(4 * 387 / np.pi), bars)
    calculator = BeamSection(geometry, integrator="fiber").section_calculator
    kappas = np.linspace(0, 7.19e-5, 51)[1:]
    return -calculator.calculate_moment_curvature(chi=-kappas).m_y[-1] / 1e6


def main() -> int:
    print(f"Last moment: structuralcodes {with_peer():.1f} kNm, xlfrp {with_xlfrp('load'):.1f} kNm")
    controls = ("load", "displacement")
    theirs, *ours = best_times(with_peer, *(partial(with_xlfrp, each) for each in controls))
    for control, time in zip(controls, ours, strict=True):
        print(
            f"{control} control: structuralcodes {theirs * 1e3:.0f} ms, xlfrp {time * 1e3:.0f} ms, "
            f"{time / theirs:.2f} times as long"
        )
    return int(max(ours) > TARGET * theirs)


if __name__ == "__main__":
    sys.exit(main())
