"""A member reinforced with FRP bars, by ACI 440.1R-15."""

from xlfrp.calculations import member
from xlfrp.calculations.bars import actions, section, service, strength
from xlfrp.core.calculation import Calculation
from xlfrp.core.procedure import Procedure

# A_s, A_s2, A_sw and code are taken only so that they cannot be ignored unseen.
_INPUTS = """
    code factors units b h d b_eff h_f A_s A_s2 A_sw f_c f_ct E_c
    fibre exposure E_f f_fu A_f n_bars d_b cover s_bar top_bars l_embed
    A_fv s_w E_fv f_fuv k_bend
    L support g q P a psi_2 t_0 t M_Ed V_Ed M_ser M_sus M_perm K
    gamma_D gamma_G gamma_Q C_E phi_v k_frp k_bf w_max span_total span_after
"""


def _bars(p: Procedure) -> None:
    section.scope(p)
    member.rules(p)
    actions.actions(p)
    section.materials(p)
    strength.bending(p)
    strength.area_required(p)
    section.cracked_section(p)
    strength.shear(p)
    service.creep_rupture(p)
    service.deflection(p)
    p.heading("Cracks")
    section.layout(p)
    service.cracks(p)
    strength.development(p)
    p.conclude()


CALCULATIONS = (
    Calculation("bars", "A member reinforced with FRP bars", tuple(_INPUTS.split()), _bars),
)
