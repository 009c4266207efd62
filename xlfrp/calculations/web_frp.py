"""FRP on the web under any code: its layout, its check, and the least of it that would do."""

import numpy as np

from xlfrp.calculations import member
from xlfrp.core.errors import InputError, NoSolutionError
from xlfrp.core.formula import Formula, constant
from xlfrp.core.procedure import Procedure, missing
from xlfrp.core.verdict import within
from xlfrp.mechanics import section, shear_frp


def scheme(p: Procedure) -> str:
    """How the FRP is applied. Inputs that describe no FRP at all mean "none"."""
    described = p.any_given("E_f", "f_fu", "eps_fu", "t_f", "n_f", "w_f", "s_f")
    chosen = p.choice("scheme", None if described else "none")
    if chosen != "none" and p.choice("system", "") == "nsm":
        raise InputError("system = nsm is not offered in shear: choose plate or sheet.")
    return chosen


def no_frp(p: Procedure, share: str) -> None:
    """The FRP's share is 0 only if the user says so. Otherwise it has been forgotten."""
    p.step(shear_frp.no_frp, share)
    if not p.given("scheme"):
        p.refuse(share, lambda: True, missing("scheme"))


def layout(p: Procedure) -> None:
    """`t_tot`, `d_fv`, and `k_w`, which is w_f/s_f."""
    member.frp_material(p)
    p.default(constant("n_f", 1, member.ASSUMED), constant("alpha_f", 90, member.ASSUMED))
    p.step(section.t_tot)
    if not (p.has("h_f") or p.has("b_eff")):
        p.leave_out("h_f")
    p.default(shear_frp.d_fv)
    if p.given("d_fv", "d") and p.has("h_f"):
        p.warn(
            "d_fv",
            "FRP in the flange",
            lambda d_fv, d, h_f: d_fv > (d - h_f) * 1.005,
            "d_fv = {d_fv} reaches into the flange, h_f = {h_f}, of a beam with d = {d}.",
        )
    if not has_strips(p):
        p.step(shear_frp.continuous, "k_w")
        return
    p.step(shear_frp.s_touch)
    p.step(shear_frp.strips, "k_w")
    p.warn(
        "k_w",
        "overlap",
        lambda s_f, s_touch: s_f < 0.995 * s_touch,
        "strips at s_f = {s_f} overlap, and count as a continuous sheet: they touch at {s_touch}.",
    )


def has_strips(p: Procedure) -> bool:
    return p.any_given("w_f", "s_f")


def design(p: Procedure, s_max: Formula) -> None:
    """The spacing check, the fewest plies at this spacing, and the widest spacing of these."""
    if has_strips(p):
        p.step(s_max)
        p.step(shear_frp.s_strips)
        p.check("spacing", "Spacing of the strips", "s_strips", "s_max", p.source_of("s_max"))
        # A sheet may read the resistance alone, and never see that check.
        p.warn(
            "k_w",
            "strip spacing",
            lambda s_strips, s_max: np.logical_not(within(s_strips, s_max)),
            "s_f = {s_f} is over s_max = {s_max}, so a crack may miss the strips counted on.",
        )

    p.heading("FRP required")
    p.vary("with_plies", "V_Rd", "n_f")
    p.step(shear_frp.V_most_plies)
    p.step(shear_frp.n_f_req)
    _refuse_beyond(p, "n_f_req", "V_most_plies", "number of plies")
    if has_strips(p):
        _refuse_plies_too_far_apart(p)
        p.vary("at_spacing", "V_Rd", "s_f")
        p.vary("limit_at", "s_max", "s_f")
        p.step(shear_frp.V_touching)
        p.step(shear_frp.s_f_req)
        _refuse_beyond(p, "s_f_req", "V_touching", "spacing of these strips")


def _refuse_plies_too_far_apart(p: Procedure) -> None:
    # More plies never loosen the limit, so if the fewest break it, all do.
    p.vary("limit_with", "s_max", "n_f")
    p.refuse(
        "n_f_req",
        lambda n_f_req, s_strips, limit_with: (
            (n_f_req > 0) & np.logical_not(within(s_strips, limit_with(n_f_req)))
        ),
        "No number of plies both carries V_Ed = {V_Ed} and allows s_f = {s_f}: "
        "close the strips up to s_f_req.",
        NoSolutionError,
    )


def _refuse_beyond(p: Procedure, symbol: str, most: str, what: str) -> None:
    p.report(symbol)
    p.refuse(
        symbol,
        lambda V_Ed, most: np.logical_not(within(V_Ed, most)),
        f"No {what} carries V_Ed = {{V_Ed}}: the most is {{{most}}}.",
        NoSolutionError,
        most=most,
    )
