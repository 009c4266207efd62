"""A rectangular section of high-strength concrete: resistance, cracking and ductility."""

from xlfrp.calculations import ageing, member
from xlfrp.calculations.high_strength import curvature, laws, resistance
from xlfrp.codes.en1992 import materials
from xlfrp.core.calculation import Calculation
from xlfrp.core.errors import InputError
from xlfrp.core.procedure import Procedure

_FRP = ("A_f", "b_f", "t_f", "n_strips")

_INPUTS = """
    factors units curve block analysis b h d b_eff h_f A_s f_y E_s A_s2 d_2 d_s d_s2
    A_sw n_legs s_w f_yw c_core f_c E_c M_Ed L support l_p kappa mu_min
    eps_spall eps_su eps_aci eps_ceb k_rho xi_lim k_core gamma_c gamma_s phi_t phi_c
"""


def _high_strength(p: Procedure) -> None:
    if p.has("b_eff") or p.has("h_f"):
        raise InputError("high-strength takes rectangular sections: leave out b_eff and h_f.")
    if any(map(p.has, _FRP)):
        message = "the FRP is not counted: use the calculation flexure for a strengthened beam."
        p.warn("", "bonded FRP", lambda: True, message)
    member.rules(p)
    member.shape(p)
    p.heading("Stress-strain curves")
    p.default(materials.E_s)
    laws.unconfined(p)
    has_core = p.has("A_sw") or (not p.given("A_sw") and p.any_given("s_w", "f_yw"))
    if has_core:
        p.heading("Confined core")
        laws.confined(p)
    resistance.by_each_block(p)
    resistance.design(p)
    curvature.cracking(p)
    curvature.landmarks(p, has_core)
    curvature.limits(p, has_core)
    p.conclude()


CALCULATIONS = (
    Calculation(
        "high-strength",
        "Resistance, moment-curvature and ductility in high-strength concrete",
        (*_INPUTS.split(), *ageing.INPUTS, *_FRP),
        _high_strength,
    ),
)
