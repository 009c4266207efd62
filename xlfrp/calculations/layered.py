"""The layered beam: load against deflection to failure, and deflection through time."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from xlfrp.calculations import ageing, loading, member
from xlfrp.calculations.member import ASSUMED
from xlfrp.calculations.service import beam as service
from xlfrp.codes.aci440_2r import flexure as aci
from xlfrp.codes.en1992 import materials
from xlfrp.codes.high_strength.curves import eps_su
from xlfrp.core.calculation import Calculation
from xlfrp.core.errors import InputError, NoSolutionError
from xlfrp.core.formula import Formula, constant, parameters_of
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import loads
from xlfrp.mechanics.kelvin_chain import Ageing
from xlfrp.mechanics.layered import steps
from xlfrp.mechanics.layered.beam import Beam, analyse
from xlfrp.mechanics.layered.section import STEEPEST_SOFTENING, Bars, Concrete, Section, layers
from xlfrp.mechanics.layered.span import stations
from xlfrp.mechanics.layered.sustained import History, history
from xlfrp.mechanics.stress_strain import ElasticPlastic, Popovics

_INPUTS = """
    units b h d b_eff h_f A_s f_y E_s eps_su A_s2 d_2 f_c f_ct E_c
    system E_f f_fu eps_fu t_f n_f n_strips b_strip b_f A_f d_f d_b h_groove
    L support a g g_0 q_0 P_0 M_0 F_at n_points
"""


def layered(p: Procedure) -> None:
    p.heading("Materials")
    _concrete(p)
    _reinforcement(p)
    p.heading("Loads")
    _loads(p)
    p.heading("Loading to failure")
    _to_failure(p)
    p.heading("Under F_at")
    p.default(steps.F_at, constant("n_points", 50, ASSUMED))
    p.step(steps.deflection, "delta_at", "Immediate deflection, with that of g", F="F_at")
    p.step(steps.sigma_c_at)
    for symbol in ("delta_at", "sigma_c_at"):
        _within_the_peak(p, symbol)
    p.warn(
        "delta_at",
        "near cracking",
        lambda F_at, F_cr: (F_at > F_cr) & (F_at < 2 * F_cr),
        "F_at = {F_at} is under twice the cracking load, {F_cr}. A tested beam deflected twice as "
        "much as this model gives there: compare the calculation deflection.",
    )
    p.report("n_points", "delta_at", "sigma_c_at")
    p.check("load", "Load in bending, with no factors", "F_at", "F_u", steps.LAYERED)
    if p.any_given("t", "RH", "phi_creep"):
        p.heading("Creep and shrinkage")
        _through_time(p)
    p.conclude()


def _concrete(p: Procedure) -> None:
    service.eurocode_concrete(p)
    for step in (steps.eps_c1, steps.n_Po, materials.eps_cu, steps.G_frac, steps.eps_open):
        p.step(step)
    p.refuse(
        "eps_open",
        lambda eps_open, f_ct, E_c: STEEPEST_SOFTENING * f_ct >= E_c * eps_open,
        "f_ct = {f_ct} is too high for E_c = {E_c}: a crack would snap open. Check both.",
    )


def _reinforcement(p: Procedure) -> None:
    if service.has_frp_bars(p) and p.has("A_s2"):
        raise InputError("A_s2 is top steel, which a beam with FRP bars cannot have: leave it out.")
    service.reinforcement(p)
    if service.has_frp_bars(p):
        member.frp_material(p)
        p.alias(f_y=ABSENT, eps_su="eps_fu")
    else:
        p.default(eps_su)
        if p.given("A_s"):
            p.refuse("A_s", lambda A_s: A_s == 0, "A_s = 0: for FRP bars give A_f, and no A_s.")
    if service.is_strengthened(p):
        member.frp_material(p)
        in_grooves = p.choice("system", "") == "nsm"
        p.step(aci.eps_fd_nsm if in_grooves else aci.eps_fd, "eps_fd", eps_fu_d="eps_fu")
        frp = {}
    else:
        frp = dict.fromkeys(("A_f", "E_f", "eps_fd", "eps_fu"), ABSENT)
    _model(p, "section", _section, **frp)


def _loads(p: Procedure) -> None:
    statics = loading.span(p)
    p.default(steps.g if p.given("g_0") else constant("g", 0, ASSUMED))
    if p.has("a") or p.has("P_0"):
        loading.load_within_span(p)
        p.refuse("a", lambda a: a == 0, "a = {a} puts P_0 on the support: give its distance.")
    else:
        p.leave_out("a")
    if not service.is_strengthened(p):
        p.leave_out("w_0", "P_0", "M_0")
        return
    if not p.has("P_0"):
        p.leave_out("P_0")
    p.default(constant("q_0", 0, ASSUMED))
    if p.given("M_0") and not p.given("g_0"):
        p.leave_out("w_0")
    else:
        p.step(loads.service_load, "w_0", "Load while bonding", g="g_0", q="q_0")
    p.derive(statics.greatest_moment, "M_0", w="w_0", P="P_0")
    loading.g_includes_g_0(p)


def _to_failure(p: Procedure) -> None:
    is_cantilever = p.choice("support", "simple") == "cantilever"

    def beam(
        section: Section, L: float, a: float, g: float, w_0: float, P_0: float, M_0: float
    ) -> Beam:
        span = stations(L, a, is_cantilever)
        diagram = span.moments(w_0, P_0) if w_0 or P_0 else span.moments(1, 0)
        return analyse(section, span, span.moments(g, 0), 1e6 * M_0 * diagram / diagram.max())

    _model(p, "beam", beam)
    _refuse(p, "beam", "M_0", "The beam fails under M_0, before its FRP is bonded.")
    _refuse(p, "beam", "", "The layered section did not converge.")
    p.step(steps.F_cr)
    p.step(steps.F_u)
    message = "The beam fails under g = {g} alone."
    p.refuse("F_u", lambda F_u: F_u <= 0, message, NoSolutionError)
    p.step(steps.deflection, "delta_u", "Deflection at the peak, with that of g", F="F_u")
    p.step(steps.M_fail)
    p.step(steps.mode)
    p.report("F_cr", "F_u", "delta_u", "M_fail", "mode")


def _through_time(p: Procedure) -> None:
    ageing.laws_through_time(p)

    def sustain(beam: Beam, F_at: float, ageing: Ageing) -> History:
        if ageing.t <= ageing.t_0 or F_at > beam.F_u:
            raise NoSolutionError("There is no history.")
        return history(beam, F_at, ageing)

    _model(p, "history", sustain)
    _within_the_peak(p, "history")
    for mode in ("concrete crushing", "FRP rupture", "FRP debonding", "steel rupture"):
        _refuse(p, "history", mode, f"The beam fails by {mode} while F_at = {{F_at}} is sustained.")
    _refuse(p, "history", "", "The analysis through time did not converge at F_at = {F_at}.")
    p.step(steps.delta_lt)
    p.report("delta_lt")
    p.warn(
        "delta_lt",
        "nonlinear creep",
        lambda sigma_c_at, f_c: sigma_c_at > 0.45 * f_c,
        "the concrete's stress, {sigma_c_at}, is over 0.45 f_c, so creep is underestimated.",
    )


def _section(
    b: float, h: float, b_out: float, h_f: float, f_c: float, E_c: float, f_ct: float,
    eps_c1: float, n_Po: float, eps_cu: float, eps_open: float,
    A_s: float, d: float, E_s: float, f_y: float, eps_su: float, A_s2: float, d_2: float,
    A_f: float, d_f: float, E_f: float, eps_fd: float, eps_fu: float,
) -> Section:  # fmt: skip
    """The tension bars are of FRP where f_y is 0."""
    law = ElasticPlastic(E_s, f_y or np.inf)
    bars = [Bars(law, A_s, d, eps_su, "steel rupture" if f_y else "FRP rupture")]
    if A_s2:
        bars.append(Bars(law, A_s2, d_2))
    if A_f:
        mode = "FRP debonding" if eps_fd < 0.9 * eps_fu else "FRP rupture"
        bars.append(Bars(ElasticPlastic(E_f, np.inf), A_f, d_f, eps_fd, mode, bonded=True))
    concrete = Concrete(Popovics(f_c, eps_c1, n_Po, 1.0, 1.0), E_c, f_ct, eps_open)
    return Section(concrete, eps_cu, h, *layers(b, h, b_out, h_f), tuple(bars))


def _model(p: Procedure, name: str, analysis: Callable[..., Any], **bind: str) -> None:
    """Add a model whose `analysis` takes one member at a time."""
    each = Formula(partial(steps.for_each_member, analysis), parameters_of(analysis))
    p.model(name, each, **bind)


def _refuse(p: Procedure, model: str, words: str, message: str) -> None:
    p.refuse(model, steps.failed_with(words), message, NoSolutionError, model=model)


def _within_the_peak(p: Procedure, symbol: str) -> None:
    message = "F_at = {F_at} is more than the beam can carry, F_u = {F_u}."
    p.refuse(symbol, lambda F_at, F_u: F_at > F_u, message, NoSolutionError)


CALCULATIONS = (
    Calculation(
        "layered",
        "Nonlinear layered beam: load against deflection to failure in bending, and creep",
        (*_INPUTS.split(), *(name for name in ageing.INPUTS if name != "chi")),
        layered,
    ),
)
