"""A beam with FRP bars, loaded to failure, with slip between its cracks."""

import numpy as np

from xlfrp.calculations import member
from xlfrp.calculations.member import ASSUMED
from xlfrp.core.calculation import Calculation
from xlfrp.core.errors import InputError, NoSolutionError
from xlfrp.core.formula import constant
from xlfrp.core.points import Points
from xlfrp.core.procedure import Procedure
from xlfrp.core.verdict import within
from xlfrp.mechanics import section
from xlfrp.mechanics.bond_slip import steps
from xlfrp.mechanics.bond_slip.profile import MOST_CRACKS
from xlfrp.mechanics.bond_slip.response import NOT_CONVERGED

# The last line is taken only so that it cannot be ignored unseen.
_INPUTS = """
    units b h d f_c f_ct E_c k_soften E_f f_fu A_f n_bars d_b
    bond_curve tau_bond slip_peak s_crack L a g F_at n_points control
    A_s A_s2 b_eff h_f support
"""


def _bond_slip(p: Procedure) -> None:
    _scope(p)
    _materials(p)
    _bond(p)
    _failure(p)
    _at_a_load(p)
    p.conclude()


def _scope(p: Procedure) -> None:
    if p.given("A_s"):
        raise InputError("The bond-slip model has FRP bars only: leave out A_s, and give A_f.")
    if p.has("b_eff") or p.has("h_f"):
        raise InputError("The bond-slip model takes a rectangle: leave out b_eff and h_f.")
    if p.choice("support", "simple") != "simple":
        raise InputError("The bond-slip model takes a simple span, not a cantilever.")
    if p.has("A_s2"):
        p.warn("", "top steel", lambda: True, "A_s2 is not counted: leave it out.")
    message = "f_c = {f_c} is above the 58 MPa (C50) that the model's concrete curve describes."
    p.warn("", "strong concrete", lambda f_c: f_c > 58, message)


def _materials(p: Procedure) -> None:
    p.heading("Section and materials")
    p.default(steps.f_ct, steps.E_c, steps.k_soften)
    if p.given("A_f", "n_bars") and not p.given("d_b"):
        p.derive(steps.d_b)
    else:
        p.step(section.bar_area, "A_bar")
        p.derive(section.area_of_several, "A_f", n="n_bars", A="A_bar")
    p.refuse("A_f", lambda A_f: A_f == 0, "A_f = 0, so there are no bars: give them.")
    member.plausible_bar_area(p)
    p.refuse("d", lambda d, h: d <= h / 2, "d = {d} must be below mid-depth of h = {h}.")


def _bond(p: Procedure) -> None:
    p.heading("Bond and cracks")
    p.step(steps.o_bars)
    p.default(steps.s_crack)
    message = f"s_crack = {{s_crack}} makes over {MOST_CRACKS} cracks in L = {{L}}: check both."
    p.refuse("s_crack", lambda s_crack, L: s_crack * MOST_CRACKS < L, message)
    message = "s_crack = {s_crack} is over a quarter of L = {L}: give a closer spacing."
    p.refuse("s_crack", lambda s_crack, L: s_crack > L / 4, message)
    if not p.given("bond_curve"):
        p.default(steps.tau_bond, steps.slip_peak)
        p.model("bond", steps.idealised_bond)
        return
    p.model("bond", steps.measured_bond)
    for condition, message in (
        (_out_of_order, "its slips must rise from 0 or more, each above the last."),
        (_out_of_range, "its stresses must lie from 0 to 60 MPa, and not all be 0."),
        (_starts_stressed, "its stress at no slip must be 0: give that point a small slip."),
    ):
        p.refuse("bond", condition, f"bond_curve is slip and then bond stress, and {message}")
    if p.any_given("tau_bond", "slip_peak"):
        message = "bond_curve is used, so tau_bond and slip_peak are not: leave them out."
        p.warn("", "two bond curves", lambda: True, message)


def _out_of_order(bond_curve: Points) -> bool:
    return bool(bond_curve.x[0] < 0 or (np.diff(bond_curve.x) <= 0).any())


def _out_of_range(bond_curve: Points) -> bool:
    return bool(bond_curve.y.min() < 0 or not 0 < bond_curve.y.max() <= 60)


def _starts_stressed(bond_curve: Points) -> bool:
    return bool(bond_curve.x[0] == 0 and bond_curve.y[0] != 0)


def _failure(p: Procedure) -> None:
    p.heading("Failure")
    p.default(constant("g", 0, ASSUMED), constant("n_points", 50, ASSUMED))
    if p.has("a"):
        message = "a = {a} is more than half of L = {L}: measure it from the nearer support."
        p.refuse("a", lambda a, L: a > L / 2 * (1 + 1e-9), message)
    else:
        p.leave_out("a")
    p.model("beam_test", steps.analysis)
    p.alias(analysis="beam_test")
    p.refuse("beam_test", steps.unsolved, NOT_CONVERGED, NoSolutionError, analysis="beam_test")
    for step in (steps.F_cr, steps.mode, steps.F_u, steps.M_fail):
        p.step(step)
    message = "The beam fails under g = {g} alone."
    p.refuse("F_u", lambda F_u: F_u <= 0, message, NoSolutionError)
    p.step(steps.delta, "delta_u", "Midspan deflection at failure", F="F_u")
    p.report("F_cr", "mode", "M_fail", "delta_u")


def _at_a_load(p: Procedure) -> None:
    p.heading("At the load F_at")
    p.default(steps.F_at)
    p.step(steps.delta, "delta_at", "Midspan deflection at F_at", F="F_at")
    p.step(steps.w_at)
    message = "The beam fails at F_u = {F_u}, before F_at = {F_at}."
    for symbol in ("delta_at", "w_at"):
        p.refuse(
            symbol, lambda F_at, F_u: np.logical_not(within(F_at, F_u)), message, NoSolutionError
        )
    for symbol in ("delta_u", "delta_at", "w_at"):
        p.refuse(
            symbol, lambda value: np.isnan(value), NOT_CONVERGED, NoSolutionError, value=symbol
        )
    p.report("delta_at", "w_at")
    p.check("load", "Load against the peak load", "F_at", "F_u", steps.MODEL)


CALCULATIONS = (
    Calculation(
        "bond-slip",
        "A beam with FRP bars loaded to failure, with bond slip",
        tuple(_INPUTS.split()),
        _bond_slip,
    ),
)
