"""The parts of a strengthening design that rest on EN 1992-1-1."""

from xlfrp.calculations import member
from xlfrp.codes.en1992 import materials, shear
from xlfrp.core.errors import NoSolutionError
from xlfrp.core.maths import Real
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import sizing, ultimate
from xlfrp.mechanics import ultimate_steps as at_failure
from xlfrp.mechanics.concrete import Concrete, ParabolaRectangle
from xlfrp.mechanics.section import Frp, Section


def concrete_and_steel(p: Procedure) -> None:
    p.factor(materials.gamma_c, materials.alpha_cc, materials.gamma_s)
    p.default(materials.f_cm, materials.E_c, materials.f_ct, materials.E_s)
    p.step(materials.f_cd)
    p.step(materials.f_yd)
    p.warn(
        "f_c",
        "concrete class",
        lambda f_c: (f_c < 12) | (f_c > 90),
        "f_c = {f_c} is outside the 12 to 90 MPa that EN 1992-1-1 covers.",
    )


def unstrengthened(p: Procedure) -> None:
    for step in (materials.eps_c2, materials.eps_cu, materials.n_c):
        p.step(step)
    p.model(
        "concrete", lambda f_cd, eps_c2, eps_cu, n_c: ParabolaRectangle(f_cd, eps_c2, eps_cu, n_c)
    )
    p.model("section", _section)
    p.model("bare", ultimate.unstrengthened)
    p.step(at_failure.x, "x_0", state="bare")
    p.step(at_failure.z, "z_0", state="bare")
    p.step(at_failure.F_steel, "F_steel0", x="x_0", eps_c="eps_cu")
    _compression_steel(p, "F_top0", x="x_0", eps_c="eps_cu")
    forces = {"F_steel": "F_steel0", "F_top": "F_top0", "F_frp": ABSENT, "d_f": ABSENT}
    p.step(at_failure.M_Rd, "M_Rd0", "Resistance without FRP", z="z_0", **forces)


def strengthened(p: Procedure) -> None:
    """M_Rd and its working. Needs E_fd, eps_fd and eps_0."""
    p.model("frp", _frp)
    p.model("state", ultimate.strengthened)
    for step in (at_failure.x, at_failure.eps_c, at_failure.eps_s, at_failure.eps_f):
        p.step(step)
    for step in (at_failure.F_conc, at_failure.F_steel, at_failure.F_frp):
        p.step(step)
    _compression_steel(p, "F_top")
    for step in (at_failure.z, at_failure.M_Rd, at_failure.mode):
        p.step(step)


def unit_frp(p: Procedure, name: str, strain_limit: str) -> None:
    """The FRP at a strain limit, with its area still to be chosen."""
    p.model(name, _frp, A_f=ABSENT, eps_fd=strain_limit)


def required_area(p: Procedure, symbol: str, description: str, frp: str) -> None:
    model, most = f"_sizing {symbol}", f"M_max_{symbol}"
    p.model(model, _sizing, unit_frp=frp)
    p.step(sizing.M_Rd_max, most, sizing=model)
    p.step(sizing.A_f_req, symbol, description, sizing=model)
    p.refuse(
        symbol,
        lambda M_Ed, most: M_Ed >= most,
        f"No FRP area carries M_Ed = {{M_Ed}}: the most the section can carry is {{{most}}}.",
        NoSolutionError,
        most=most,
    )


def existing_shear(p: Procedure) -> None:
    for step in (shear.k_size, shear.rho_l, shear.v_conc, shear.V_Rd_c):
        p.step(step)
    if member.stirrups(p):
        p.default(shear.theta)
        for step in (shear.V_Rd_s, shear.V_Rd_max, shear.V_Rd0):
            p.step(step)
        p.warn(
            "V_Rd0",
            "stirrup spacing",
            lambda s_w, d, V_Ed, V_Rd_c: (s_w > 0.75 * d) & (V_Ed > V_Rd_c),
            "s_w = {s_w} is over 0.75 of d = {d}, so a crack may miss the stirrups counted on.",
        )
    else:
        p.step(shear.V_Rd0_without_stirrups, "V_Rd0")
    p.check("shear", "Shear in the existing beam", "V_Ed", "V_Rd0", shear.SHEAR)


def _compression_steel(p: Procedure, symbol: str, **bind: str) -> None:
    if "A_s2" in p.absent:
        p.leave_out(symbol)
    else:
        p.step(at_failure.F_top, symbol, **bind)


def _section(
    b: Real,
    h: Real,
    d: Real,
    A_s: Real,
    f_yd: Real,
    E_s: Real,
    b_out: Real,
    h_f: Real,
    A_s2: Real,
    d_2: Real,
) -> Section:
    return Section(b, h, d, A_s, f_yd, E_s, b_out, h_f, A_s2, d_2)


def _frp(A_f: Real, E_fd: Real, d_f: Real, eps_0: Real, eps_fd: Real) -> Frp:
    return Frp(A_f, E_fd, d_f, eps_0, eps_fd)


def _sizing(
    section: Section, concrete: Concrete, unit_frp: Frp, bare: ultimate.State, M_Ed: Real
) -> sizing.Sizing:
    def resistance(A_f: Real) -> Real:
        return at_failure.resistance(section, concrete, unit_frp, bare, A_f)

    return sizing.sample(resistance, section.b * section.h, M_Ed)
