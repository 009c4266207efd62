"""A member in service: its deflection and its cracks."""

from xlfrp.calculations import ageing
from xlfrp.calculations.service import cracks, deflection
from xlfrp.core.calculation import Calculation

_MEMBER = """
    units b h d b_eff h_f A_s f_y E_s A_s2 d_2 f_c f_ct E_c
    system E_f t_f n_f n_strips b_strip b_f A_f d_f d_b h_groove
    L support g q psi_2 g_0 q_0 P P_0 a M_ser M_sus M_0
    d_s cover s_bar k_t k_bond k_cover k_bar w_max
"""
_DEFLECTION = "method long_term K M_perm t_at beta_t span_total span_after"

CALCULATIONS = (
    Calculation(
        "deflection",
        "Immediate and long-term deflection, stresses at any age, and crack width",
        (*_DEFLECTION.split(), *_MEMBER.split(), *ageing.INPUTS),
        deflection.deflection,
    ),
    Calculation("cracks", "Crack width over steel bars", (*_MEMBER.split(), "f_cm"), cracks.cracks),
)
