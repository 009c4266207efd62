"""Bonded FRP in bending: the whole design, or its anchorage alone, under the chosen code."""

from xlfrp.calculations import member, tr55
from xlfrp.calculations.aci import flexure as aci
from xlfrp.calculations.cnr import flexure as cnr
from xlfrp.core.calculation import Calculation
from xlfrp.core.procedure import Procedure

_CODES = {"TR55": tr55, "ACI": aci, "CNR": cnr}

_INPUTS = tuple(
    """code factors units b h d b_eff h_f A_s f_y E_s A_s2 d_2 A_sw s_w f_yw theta
    f_c f_cm f_ct E_c f_pull
    fibre system exposure E_f f_fu eps_fu t_f n_f n_strips b_strip b_f A_f d_f
    d_b h_groove l_b end_wraps
    L support g q g_0 q_0 P P_0 a M_Ed V_Ed M_ser M_0 M_lim
    gamma_G gamma_Q gamma_c alpha_cc gamma_s gamma_mf gamma_mm gamma_mE
    gamma_D k_dead k_live C_E psi_f phi_t phi_c phi_v f_yw_max tau_b
    eta_a gamma_f gamma_fd conf_factor k_G k_G2 k_q
    eps_lim tau_lim l_min a_l f_pull_min k_creep k_conc k_steel k_frp eps_duct k_reserve""".split()  # noqa: SIM905
)


def _flexure(p: Procedure) -> None:
    member.rules(p)
    _CODES[p.choice("code")].flexure(p)
    p.conclude()


def _anchorage(p: Procedure) -> None:
    member.rules(p)
    _CODES[p.choice("code")].anchorage(p)
    p.conclude()


FLEXURE = Calculation("flexure", "A beam strengthened in bending with FRP", _INPUTS, _flexure)
ANCHORAGE = Calculation("anchorage", "Anchorage and cut-off of bonded FRP", _INPUTS, _anchorage)
