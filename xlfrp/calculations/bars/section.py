"""The section, its materials and its bars."""

from xlfrp.calculations import cracked, member
from xlfrp.codes.aci440_1r import detailing
from xlfrp.codes.aci440_1r import materials as aci
from xlfrp.core.errors import InputError
from xlfrp.core.maths import maximum
from xlfrp.core.procedure import Procedure
from xlfrp.mechanics import elastic, section


def scope(p: Procedure) -> None:
    if (code := p.choice("code", "ACI")) != "ACI":
        raise InputError(f"FRP bars follow ACI 440.1R, not {code}: leave out code, or choose ACI.")
    if p.given("A_s"):
        raise InputError(
            "A_s is given, but ACI 440.1R has no rule for steel beside FRP bars: "
            "leave out A_s, and give the bars as A_f."
        )
    if p.has("A_s2"):
        p.warn("", "top steel", lambda: True, "A_s2 is not counted: leave it out.")
    p.leave_out("A_s", "alpha_e", "A_s2", "d_2")
    message = "f_c = {f_c} is under the 17 MPa (2.5 ksi) of structural concrete."
    p.warn("", "weak concrete", lambda f_c: f_c < 17, message)


def materials(p: Procedure) -> None:
    p.heading("Section and materials")
    member.shape(p)
    p.default(aci.E_c, aci.f_ct)
    p.factor(aci.C_E)
    p.step(aci.f_fd)
    p.step(section.bar_area, "A_bar")
    p.derive(section.area_of_several, "A_f", n="n_bars", A="A_bar")
    p.refuse("A_f", lambda A_f: A_f == 0, "A_f = 0, so there are no bars to check: give them.")
    member.plausible_bar_area(p)


def cracked_section(p: Procedure) -> None:
    p.heading("Cracked elastic section")
    p.alias(d_f="d", E_c_eff="E_c")
    p.step(elastic.modular_ratio, "alpha_ef", "Modular ratio of the FRP", E="E_f")
    cracked.cracked_section(p, "")


def layout(p: Procedure) -> None:
    p.step(detailing.d_c)
    p.derive(detailing.s_bar)
    if p.given("h", "d"):
        p.refuse(
            "d_c",
            lambda d_c, h, d: d_c > h - d + 2,  # d may be rounded
            "cover = {cover} and d_b = {d_b} do not fit between d = {d} and h = {h}.",
        )
    if p.given("h", "d") and not p.given("s_bar"):
        p.refuse(
            "s_bar",
            lambda d_c, d_b, h, d: h - d - d_c > d_b / 2,
            "d = {d} lies above one layer of bars at cover = {cover}: check both, or give s_bar.",
        )
    message = "s_bar = {s_bar} is less than d_b = {d_b}: the bars do not fit."
    p.refuse("s_bar", lambda s_bar, d_b: s_bar < d_b, message)
    p.warn(
        "s_bar",
        "close bars",
        lambda s_bar, d_b: s_bar - d_b < 0.999 * maximum(d_b, 25),
        "s_bar = {s_bar} leaves a gap of less than d_b = {d_b} or 25 mm (1 in).",
    )
