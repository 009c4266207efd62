"""Shear strength."""

from xlfrp.codes.aci440_2r.sources import cite
from xlfrp.core.formula import Standing, constant, formula, lookup
from xlfrp.core.maths import clip, cos, maximum, minimum, radians, sin, sqrt, where
from xlfrp.core.units import DEG, KN, MM, MM2, MPA, RATIO

SHEAR = cite("11.4", Standing.STATED)
SECONDARY = cite("11.4", Standing.SECONDARY)

phi_v = constant("phi_v", 0.75, SECONDARY)
psi_f = lookup("psi_f", "scheme", {"side": 0.85, "U": 0.85, "wrap": 0.95}, SECONDARY)
f_yw_max = constant("f_yw_max", 420, SECONDARY)
eps_fe_max = constant("eps_fe_max", 0.004, SHEAR)


@formula(SECONDARY)
def V_c(f_c: MPA, b: MM, d: MM) -> KN:
    """Share of the concrete."""
    return 0.17 * minimum(sqrt(f_c), 8.3) * b * d / 1000


@formula(SECONDARY)
def f_ywd(f_yw: MPA, f_yw_max: MPA) -> MPA:
    """Design strength of the stirrups."""
    return minimum(f_yw, f_yw_max)


@formula(SECONDARY)
def V_s(A_sw: MM2, f_ywd: MPA, d: MM, s_w: MM) -> KN:
    """Share of the stirrups."""
    return A_sw * f_ywd * d / s_w / 1000


@formula(SECONDARY)
def V_cap(f_c: MPA, b: MM, d: MM) -> KN:
    """Most that stirrups and FRP may carry."""
    return 0.66 * sqrt(f_c) * b * d / 1000


@formula(SECONDARY)
def V_Rd0(phi_v: RATIO, V_c: KN, V_s: KN, V_cap: KN) -> KN:
    """Existing shear resistance."""
    return phi_v * (V_c + minimum(V_s, V_cap))


@formula(SHEAR)
def L_e(t_tot: MM, E_f: MPA) -> MM:
    """Active bond length."""
    return 23300 / (t_tot * E_f) ** 0.58


@formula(SECONDARY)
def k_1(f_c: MPA) -> RATIO:
    """Factor for the concrete."""
    return (f_c / 27) ** (2 / 3)


@formula(SHEAR)
def k_2_U(d_fv: MM, L_e: MM) -> RATIO:
    """Factor for a U."""
    return maximum((d_fv - L_e) / d_fv, 0)


@formula(SECONDARY)
def k_2_side(d_fv: MM, L_e: MM) -> RATIO:
    """Factor for two sides."""
    return maximum((d_fv - 2 * L_e) / d_fv, 0)


@formula(SECONDARY)
def kappa_v(k_1: RATIO, k_2: RATIO, L_e: MM, eps_fu_d: RATIO) -> RATIO:
    """Bond reduction."""
    return minimum(k_1 * k_2 * L_e / (11900 * eps_fu_d), 0.75)


@formula(SHEAR)
def eps_fe(eps_fe_max: RATIO, kappa_v: RATIO, eps_fu_d: RATIO) -> RATIO:
    """Effective strain."""
    return minimum(eps_fe_max, kappa_v * eps_fu_d)


@formula(SECONDARY)
def eps_fe_wrap(eps_fe_max: RATIO, eps_fu_d: RATIO) -> RATIO:
    """Effective strain of a wrap."""
    return minimum(eps_fe_max, 0.75 * eps_fu_d)


@formula(SHEAR)
def V_f(t_tot: MM, k_w: RATIO, E_f: MPA, eps_fe: RATIO, alpha_f: DEG, d_fv: MM) -> KN:
    """Share of the FRP."""
    return (
        2
        * t_tot
        * k_w
        * E_f
        * eps_fe
        * (sin(radians(alpha_f)) + cos(radians(alpha_f)))
        * d_fv
        / 1000
    )


@formula(SHEAR)
def V_n(V_c: KN, V_s: KN, psi_f: RATIO, V_f: KN, V_cap: KN) -> KN:
    """Nominal shear resistance."""
    return V_c + minimum(V_s, V_cap) + psi_f * clip(V_cap - V_s, 0, V_f)


@formula(SHEAR)
def V_Rd(phi_v: RATIO, V_n: KN) -> KN:
    """Design shear resistance."""
    return phi_v * V_n


@formula(SECONDARY)
def s_max(d: MM, V_s: KN, V_f: KN, V_cap: KN) -> MM:
    """Greatest spacing."""
    return minimum(d / 2, 600) / where(V_s + V_f > V_cap / 2, 2, 1)
