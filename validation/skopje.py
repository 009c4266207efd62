"""The Skopje beams, as reported by Docevska, Arangjelovski, Markovski and Nakov (2018)."""

from typing import Any, NamedTuple

# The materials and ages are the paper's. The rest is inferred or assumed, as the page says.
BEAM: dict[str, Any] = {
    "E_c": 30483, "f_c": 31.9, "f_ct": 2.9, "E_s": 200100, "f_y": 400, "t_0": 28, "t": 365,
    "b": 150, "h": 280, "d": 250, "d_2": 30, "A_s": 226.2, "A_s2": 100.5,
    "L": 2800, "a": 1000, "g": 1.05, "phi_creep": 2.08, "eps_cs": 0.00035,
}  # fmt: skip


class Reading(NamedTuple):
    name: str
    P: float  # each of the two loads, kN
    after_a_year: bool
    measured: float  # mm


READINGS = (
    Reading("A", 11.6, False, 3.60),
    Reading("B at once", 4.0, False, 0.49),
    Reading("B after a year", 4.0, True, 1.88),
    Reading("C at once", 7.8, False, 1.925),
    Reading("C after a year", 7.8, True, 4.88),
)
HEADINGS = ("Deflection, mm", *(reading.name for reading in READINGS))
MEASURED = ("Measured", *(f"{reading.measured:g}" for reading in READINGS))


def against(reading: Reading, predicted: float) -> str:
    return f"{predicted:.3g} ({round(100 * (predicted / reading.measured - 1)):+d} %)"
