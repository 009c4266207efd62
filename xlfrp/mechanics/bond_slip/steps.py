"""The bond-slip model as steps of working, in the units of a calc sheet."""

from collections.abc import Callable
from dataclasses import dataclass
from math import isfinite, nan, pi
from typing import Any

import numpy as np

from xlfrp.core.errors import NoSolutionError
from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import Real, minimum, sqrt
from xlfrp.core.points import Points
from xlfrp.core.units import KN, KNM, MM, MM2, MPA, RATIO, TEXT
from xlfrp.mechanics.bond_slip import profile, response
from xlfrp.mechanics.bond_slip.beam import Beam
from xlfrp.mechanics.bond_slip.bond import Bond, idealised
from xlfrp.mechanics.bond_slip.section import Section
from xlfrp.mechanics.sources import GEOMETRY, HOOKE

PAPER = Source("Kišiček, Sorić and Galić 2008", Standing.STATED)
MODEL = Source("Bond-slip model, after Kišiček, Sorić and Galić 2008", Standing.OWN)
_ASSUMED = Source("Assumed", Standing.OWN)

k_soften = constant("k_soften", 20, PAPER)
slip_peak = constant("slip_peak", 0.25, _ASSUMED)


@dataclass(frozen=True)
class Analysis:
    beam: Beam
    end: response.Failure


# The engine reads None as "no value for any member", so a lone failure needs its own mark.
_UNSOLVED = object()


@formula(PAPER)
def f_ct(f_c: MPA) -> MPA:
    return 0.3 * f_c ** (2 / 3)


@formula(PAPER)
def E_c(f_c: MPA) -> MPA:
    return 9500 * (f_c + 8) ** (1 / 3)


@formula(GEOMETRY)
def d_b(A_f: MM2, n_bars: RATIO) -> MM:
    return sqrt(4 * A_f / (pi * n_bars))


@formula(GEOMETRY)
def o_bars(A_f: MM2, d_b: MM) -> MM:
    """Perimeter of all the bars."""
    return 4 * A_f / d_b


@formula(Source("Okelo and Yuan 2005", Standing.UNCONFIRMED))
def tau_bond(f_c: MPA, d_b: MM) -> MPA:
    return 14.7 * sqrt(f_c) / d_b


@formula(Source("ENV 1992-1-1, with limits assumed", Standing.UNCONFIRMED))
def s_crack(d_b: MM, b: MM, h: MM, d: MM, A_f: MM2) -> MM:
    return minimum(50 + 0.1 * d_b * b * minimum(2.5 * (h - d), h / 2) / A_f, h)


def idealised_bond(tau_bond: Real, slip_peak: Real) -> Any:
    return _each(lambda law, *numbers: law(*numbers), _UNSOLVED, idealised, tau_bond, slip_peak)


def measured_bond(bond_curve: Points) -> object:
    sound = (np.diff(bond_curve.x) > 0).all() and bond_curve.y[bond_curve.x > 0].max(initial=0) > 0
    return Bond(bond_curve.x, bond_curve.y) if sound else _UNSOLVED


def analysis(
    b: Real, h: Real, d: Real, A_f: Real, E_f: Real, f_fu: Real, f_c: Real, f_ct: Real, E_c: Real,
    k_soften: Real, o_bars: Real, L: Real, a: Real, g: Real, s_crack: Real, bond: Any,
) -> Any:  # fmt: skip
    """An `Analysis` of each member, where there is one."""
    section = (b, h, d, A_f, E_f, f_fu, f_c, f_ct, E_c, k_soften)
    return _each(_analyse, _UNSOLVED, bond, o_bars, L, a, g, s_crack, *section)


def unsolved(analysis: Any) -> Any:
    return _each(lambda _: False, True, analysis)


@formula(HOOKE, "the load at which the uncracked section's face reaches f_ct")
def F_cr(analysis: Any) -> KN:
    """Added load at first cracking."""
    return _numbers(lambda one: max(0, one.beam.cracking_loads[0]) / 1e3, analysis)


@formula(MODEL, "the first of crushing at 0.0035, rupture at f_fu, and the bars pulling out")
def mode(analysis: Any) -> TEXT:
    """Mode of failure."""
    named: str = _each(lambda one: one.end.mode, "", analysis)
    return named


@formula(MODEL, "solved: the total added load at that failure")
def F_u(analysis: Any) -> KN:
    """Peak load."""
    return _numbers(lambda one: one.end.load / 1e3, analysis)


@formula(MODEL, "at midspan, from {F_u} and any self-weight")
def M_fail(analysis: Any, F_u: KN) -> KNM:
    """Moment at failure."""

    def moment(one: Analysis, F: float) -> float:
        return float(one.beam.moment(1e3 * F, one.beam.sites)[0] / 1e6)

    return _numbers(moment, analysis, F_u)


@formula(MODEL, "solved: virtual work on the curvatures at {F}, less that of self-weight")
def delta(analysis: Any, F: KN) -> MM:
    """Midspan deflection."""

    def deflection(one: Analysis, F: float) -> float:
        loads = np.array([load_on(one, F)])
        return float(
            response.deflections(one.beam, loads, response.cracks_at(one.beam, one.end, loads))[0]
        )

    return _numbers(deflection, analysis, F)


@formula(_ASSUMED)
def F_at(F_u: KN) -> KN:
    return 0.6 * F_u


@formula(MODEL, "solved: slip on both sides, and the concrete's stretch past cracking, at {F_at}")
def w_at(analysis: Any, F_at: KN) -> MM:
    """Widest crack at F_at, at the level of the bars."""

    def widest(one: Analysis, F: float) -> float:
        return float(profile.crack_widths(one.beam, one.end, load_on(one, F))[1].max(initial=0))

    return _numbers(widest, analysis, F_at)


def load_on(one: Analysis, F: float) -> float:
    """A load in kN as one in N, which rounding does not move off the peak."""
    return one.end.load if 1e3 * F > one.end.load * (1 - 1e-12) else 1e3 * F


def _analyse(bond: Bond, *numbers: float) -> object:
    o_bars, L, a, g, s_crack, *section = numbers
    # A member that has been refused still arrives here, beside the sound ones.
    if not all(map(isfinite, numbers)) or min(section) <= 0 or s_crack * profile.MOST_CRACKS < L:
        return _UNSOLVED
    beam = Beam(Section(*section), bond, o_bars, L, a, g, s_crack)
    return Analysis(beam, response.failure(beam)) if isfinite(beam.section.limit[0]) else _UNSOLVED


def _numbers(function: Callable[..., float], analysis: Any, *numbers: Real) -> Real:
    found: Real = _each(function, nan, analysis, *numbers)
    return found


def _each(function: Callable[..., Any], failed: Any, subject: Any, *numbers: Real) -> Any:
    """Apply `function` to each member. `subject` is one object for all, or an array of them."""

    def attempt(one: Any, *values: float) -> Any:
        try:
            return failed if one is _UNSOLVED else function(one, *values)
        except NoSolutionError:
            return failed

    if not any(isinstance(each, np.ndarray) and each.ndim for each in (subject, *numbers)):
        return attempt(subject, *map(float, numbers))
    subjects = subject if isinstance(subject, np.ndarray) else np.array([subject], dtype=object)
    found = [attempt(*row) for row in np.broadcast(subjects, *numbers)]
    return np.array(found, dtype=object if failed is _UNSOLVED else None)
