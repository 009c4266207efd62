"""FRP in shear, under the chosen code."""

from xlfrp.calculations import loading, member
from xlfrp.calculations.aci import shear as aci
from xlfrp.calculations.cnr import shear as cnr
from xlfrp.core.calculation import Calculation
from xlfrp.core.errors import InputError
from xlfrp.core.procedure import Procedure

_CODES = {"ACI": aci.shear, "CNR": cnr.shear}

_INPUTS = """
    code factors units b h d b_eff h_f A_s A_sw s_w f_yw theta f_c f_cm f_ct f_pull
    fibre system exposure E_f f_fu eps_fu t_f n_f scheme w_f s_f d_fv alpha_f r_c
    L support g q P a V_Ed V_lim
    gamma_G gamma_Q gamma_c alpha_cc gamma_s f_pull_min
    gamma_D k_dead k_live C_E psi_f phi_v f_yw_max eps_fe_max
    eta_a gamma_f gamma_fd gamma_Rd conf_factor k_G
"""


def _shear(p: Procedure) -> None:
    code = p.choice("code")
    if code not in _CODES:
        raise InputError(f"Shear strengthening is not offered under {code}: choose ACI or CNR.")
    member.rules(p)
    _CODES[code](p)
    if p.given("V_Ed", "g", "q", "L"):
        greatest_shear = loading.span(p).greatest_shear
        p.warn(
            "u_shear",
            "low design shear",
            lambda V_Ed, w_Ed, L, P_Ed: V_Ed < greatest_shear(w_Ed, L, P_Ed) / 2,
            "V_Ed = {V_Ed} is under half of what the loads give at the support: check its unit, "
            "or leave out the loads.",
        )
    p.conclude()


SHEAR = Calculation(
    "shear", "A beam strengthened in shear with FRP", tuple(_INPUTS.split()), _shear
)
