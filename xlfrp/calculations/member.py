"""What every procedure first says about a member: its shape, its FRP and its stirrups."""

from xlfrp.core.formula import Formula, Source, Standing, constant
from xlfrp.core.procedure import Procedure
from xlfrp.core.relations import contradicts
from xlfrp.mechanics import section

ASSUMED = Source("Assumed", Standing.OWN)


def rules(p: Procedure) -> None:
    if p.choice("factors", "design") == "none":
        p.warn("", "no factors", lambda: True, "every factor is 1, so this is not a design.")


def shape(p: Procedure) -> None:
    if p.has("b_eff") or p.has("h_f"):
        flange(p)
    else:
        p.leave_out("b_out", "h_f")
    if not p.has("A_s2"):
        p.leave_out("A_s2", "d_2")


def flange(p: Procedure) -> None:
    p.step(section.b_out)
    if p.choice("support", "simple") == "cantilever":
        p.warn(
            "b_out",
            "flange in hogging",
            lambda b_out: b_out > 0,
            "b_eff counts as compressed, which in a cantilever is the underside. "
            "If the flange is on top, leave out b_eff and h_f.",
        )


def frp_material(p: Procedure) -> None:
    if p.given("eps_fu") and not p.given("f_fu"):
        p.derive(section.f_fu)
    else:
        p.derive(section.eps_fu)
    if p.given("eps_fu", "f_fu"):
        p.warn(
            "eps_fu",
            "rupture strain",
            # Data sheets pair a guaranteed strength with a mean modulus, so some gap is usual.
            lambda eps_fu, f_fu, E_f: eps_fu > 1.25 * f_fu / E_f,
            "eps_fu = {eps_fu} is far above f_fu/E_f = {f_fu}/{E_f}: check the data sheet.",
        )


def frp_on_soffit(p: Procedure) -> None:
    p.default(constant("n_f", 1, ASSUMED), section.d_f)
    p.step(section.t_tot)
    has_width = p.given("b_f") or p.given("n_strips", "b_strip")
    if p.given("A_f") and not has_width and not p.given("n_strips"):
        p.derive(section.width_of_area, "b_f")
        if p.given("t_f"):
            p.warn(
                "A_f",
                "too wide",
                lambda A_f, t_tot, b: A_f > t_tot * b * (1 + 1e-9),
                "A_f = {A_f} does not fit on b = {b} at a thickness of {t_tot}.",
            )
    else:
        p.derive(section.width_of_strips, "b_f")
    p.derive(section.A_f)
    p.refuse(
        "b_f",
        lambda b_f, b: b_f > b * (1 + 1e-9),
        "b_f = {b_f} is wider than the soffit, b = {b}: use less width, or more plies.",
    )
    if has_width and p.given("A_f", "t_f"):
        p.refuse(
            "A_f",
            lambda A_f, t_tot, b_f: contradicts(A_f, t_tot * b_f),
            "A_f = {A_f} contradicts n_f = {n_f} times t_f = {t_f} times b_f = {b_f}: "
            "leave out A_f.",
        )


def plausible_bar_area(p: Procedure) -> None:
    """Refuse an A_f that the web or the FRP bars given belie. Needs A_bar."""
    p.refuse(
        "A_f",
        lambda A_f, b, d: A_f > 0.25 * b * d,
        "A_f = {A_f} is over a quarter of the web, b = {b} by d = {d}: check their units.",
    )
    if p.given("A_f", "n_bars", "d_b"):
        p.refuse(
            "A_f",
            # A data sheet's area differs a little from that of its nominal diameter.
            lambda A_f, n_bars, A_bar: abs(A_f / (n_bars * A_bar) - 1) > 0.1,
            "A_f = {A_f} contradicts n_bars = {n_bars} of d_b = {d_b}: leave out A_f or n_bars.",
        )


def needs_frp(p: Procedure, symbol: str) -> None:
    p.refuse(symbol, lambda A_f: A_f == 0, "A_f = 0, so there is no bond to check: give the FRP.")


def pull_off(p: Procedure, least: Formula) -> None:
    if p.given("f_pull"):
        p.default(least)
        p.check("pull_off", "Pull-off strength", "f_pull_min", "f_pull", p.source_of("f_pull_min"))


def strips_required(p: Procedure, area: str, description: str) -> None:
    p.step(section.width_of_area, "b_f_req", description, A_f=area)
    p.report("b_f_req")
    advice = "more than b = {b}: use more plies or thicker ones."
    if p.given("b_strip"):
        p.step(section.n_strips_req)
        p.report("n_strips_req")
        p.warn(
            "A_f_req",
            "no room",
            lambda n_strips_req, b_strip, b: n_strips_req * b_strip > b * (1 + 1e-9),
            "the FRP required is {n_strips_req} strips of {b_strip}, " + advice,
        )
    else:
        message = "the FRP required is {b_f_req} wide, " + advice
        p.warn("A_f_req", "no room", lambda b_f_req, b: b_f_req > b, message)


def stirrups(p: Procedure, about: str) -> bool:
    """Whether there are stirrups to count. Leaving them unstated raises a warning."""
    if p.given("A_sw") and not p.has("A_sw"):
        return False
    if p.any_given("A_sw", "s_w", "f_yw"):
        return True
    p.warn(
        about,
        "no stirrups",
        lambda: True,
        "the stirrups are not given, so none are counted in shear. "
        "Give A_sw, s_w and f_yw, or A_sw = 0 if there are none.",
    )
    return False
