"""Shear."""

from dataclasses import replace

from xlfrp.codes.aci440_1r.sources import SECONDARY, UNCONFIRMED
from xlfrp.codes.aci440_2r import shear as bonded
from xlfrp.core.formula import constant, formula
from xlfrp.core.maths import minimum, sqrt
from xlfrp.core.units import KN, MM, MM2, MPA, RATIO

phi_v = constant("phi_v", 0.75, SECONDARY)
k_bend = constant("k_bend", 3, UNCONFIRMED)
V_cap = replace(bonded.V_cap, source=UNCONFIRMED, description="Most that stirrups may carry")
s_max = replace(bonded.s_max, source=UNCONFIRMED)


@formula(SECONDARY)
def V_c(f_c: MPA, b: MM, x_cr: MM) -> KN:
    """Share of the concrete."""
    return 0.4 * sqrt(f_c) * b * x_cr / 1000


@formula(SECONDARY)
def f_fb(k_bend: RATIO, C_E: RATIO, f_fuv: MPA) -> MPA:
    """Design strength of a stirrup at its bend."""
    return minimum(0.05 * k_bend + 0.3, 1) * C_E * f_fuv


@formula(UNCONFIRMED)
def f_fv(E_fv: MPA, f_fb: MPA) -> MPA:
    """Design stress in the stirrups."""
    return minimum(0.004 * E_fv, f_fb)


@formula(SECONDARY)
def V_f(A_fv: MM2, f_fv: MPA, d: MM, s_w: MM) -> KN:
    """Share of the stirrups."""
    return A_fv * f_fv * d / s_w / 1000


@formula(UNCONFIRMED)
def A_fv_min(b: MM, s_w: MM, f_fv: MPA) -> MM2:
    """Minimum area of one stirrup."""
    return 0.35 * b * s_w / f_fv


@formula(SECONDARY)
def V_n(V_c: KN, V_stirrups: KN) -> KN:
    """Nominal shear resistance."""
    return V_c + V_stirrups


@formula(UNCONFIRMED)
def V_stirrups(V_f: KN, V_cap: KN) -> KN:
    """Share of the stirrups that counts."""
    return minimum(V_f, V_cap)


V_Rd = replace(bonded.V_Rd, source=SECONDARY)
