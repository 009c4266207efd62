"""Bending, shear and development."""

from xlfrp.calculations.aci import common
from xlfrp.codes.aci440_1r import detailing, flexure
from xlfrp.codes.aci440_1r import shear as aci
from xlfrp.codes.aci440_1r.sources import SECONDARY, UNCONFIRMED
from xlfrp.core.errors import NoSolutionError
from xlfrp.core.formula import Formula, Source, Standing
from xlfrp.core.maths import clip
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import section

_NO_FACTORS = Source("factors = none", Standing.MECHANICS)
_NO_PHI = Formula(lambda: 1.0, (), "phi", flexure.phi.description, "", _NO_FACTORS, "no factor")
_IN_THE_WEB = (
    "passes below the flange, h_f = {h_f}, which is not covered: "
    "leave out b_eff and h_f to count on the web alone."
)


def bending(p: Procedure) -> None:
    p.heading("Bending")
    for step in (
        flexure.eps_cu, flexure.beta_crush, flexure.x_bal, flexure.rho_fb, flexure.rho_f,
        flexure.mode, flexure.f_crush, flexure.f_f, flexure.a_block, flexure.M_n,
    ):  # fmt: skip
        p.step(step)
    if "b_out" not in p.absent:
        _within_flange(p)
    p.step(_NO_PHI if p.choice("factors", "design") == "none" else flexure.phi)
    p.step(flexure.M_Rd)
    p.report("mode")
    p.check("bending", "Bending", "M_Ed", "M_Rd", SECONDARY)
    p.step(flexure.A_f_min)
    p.check("minimum", "Minimum reinforcement", "A_f_min", "A_f", SECONDARY)


def _within_flange(p: Procedure) -> None:
    """Refuse at the first step that takes the flange's width for the whole block."""
    p.refuse(
        "rho_fb",
        lambda beta_crush, x_bal, h_f, b_out: (b_out > 0) & (beta_crush * x_bal > h_f),
        "The stress block at balance " + _IN_THE_WEB,
        NoSolutionError,
    )
    p.refuse(
        "f_f",
        lambda rho_f, f_f, f_c, d, beta_crush, x_bal, h_f, b_out: (
            (b_out > 0) & (flexure.a_block(rho_f, f_f, f_c, d, beta_crush, x_bal) > h_f)
        ),
        "The stress block " + _IN_THE_WEB,
        NoSolutionError,
    )


def area_required(p: Procedure) -> None:
    p.heading("Bars required")
    p.vary("_resistance", "M_Rd", "A_f")
    p.step(flexure.A_f_bend, resistance="_resistance")
    p.refuse(
        "A_f_bend",
        lambda A_f_bend: A_f_bend != A_f_bend,
        "No area of these bars up to 10 % of the section carries M_Ed = {M_Ed}: enlarge it.",
        NoSolutionError,
    )
    if "b_out" not in p.absent:
        p.vary("_block", "a_block", "A_f")
        p.refuse(
            "A_f_bend",
            lambda block, A_f_bend, h_f, b_out: (b_out > 0) & (block(A_f_bend) > h_f),
            "The stress block that carries M_Ed = {M_Ed} " + _IN_THE_WEB,
            NoSolutionError,
            block="_block",
        )
    p.step(flexure.A_f_req)
    p.step(section.bars_required, "n_bars_req", "Bars required for strength", A="A_bar")
    p.report("A_f_req", "n_bars_req")


def shear(p: Procedure) -> None:
    p.heading("Shear")
    p.step(aci.V_c)
    if p.has("A_fv") or (p.any_given("s_w", "E_fv", "f_fuv") and not p.given("A_fv")):
        _stirrups(p)
    else:
        _no_stirrups(p)
    p.step(aci.V_n)
    if p.has("A_sw"):
        message = "A_sw is steel stirrups, which are not covered: give FRP stirrups as A_fv."
        p.refuse("V_n", lambda: True, message)
    p.factor(aci.phi_v)
    p.step(aci.V_Rd)
    p.check("shear", "Shear", "V_Ed", "V_Rd", SECONDARY)


def _stirrups(p: Procedure) -> None:
    p.default(aci.k_bend)
    for step in (aci.f_fb, aci.f_fv, aci.V_f, aci.V_cap, aci.V_stirrups, aci.A_fv_min):
        p.step(step)
    p.step(aci.s_max, V_s=ABSENT)
    p.check("stirrups", "Minimum stirrups", "A_fv_min", "A_fv", UNCONFIRMED)
    p.check("spacing", "Spacing of the stirrups", "s_w", "s_max", UNCONFIRMED)
    p.warn("V_f", "stirrup spacing", common.too_far_apart, common.WIDE_STIRRUPS)
    message = "k_bend = {k_bend} is under the least bend radius, 3 bar diameters."
    p.warn("f_fb", "tight bend", lambda k_bend: k_bend < 3, message)


def _no_stirrups(p: Procedure) -> None:
    p.leave_out("V_stirrups")
    p.warn(
        "u_shear",
        "no stirrups",
        # Slabs and shallow beams are exempt.
        lambda V_Ed, V_Rd, h, b: (V_Ed > V_Rd / 2) & (h > clip(b / 2, 254, 610)),
        "V_Ed = {V_Ed} is over half of V_Rd = {V_Rd}, so a beam needs stirrups: give A_fv.",
    )


def development(p: Procedure) -> None:
    p.heading("Development")
    hogging = p.choice("support", "simple") == "cantilever"
    on_top = p.choice("top_bars", "yes" if hogging else "no") == "yes"
    p.step(detailing.alpha_top if on_top else detailing.alpha_bottom, "alpha_bar")
    p.step(detailing.C_bar)
    p.step(detailing.l_d)
    p.report("l_d")
    if p.given("l_embed"):
        p.check("development", "Development length", "l_d", "l_embed", SECONDARY)
