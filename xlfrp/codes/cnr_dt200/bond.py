"""Debonding, at the ends and between cracks."""

from xlfrp.codes.cnr_dt200.sources import SECONDARY, UNCONFIRMED
from xlfrp.core.formula import Source, Standing, constant, formula, lookup
from xlfrp.core.maths import clip, maximum, minimum, pi, sqrt
from xlfrp.core.units import MM, MPA, N_PER_MM, RATIO

_INTERMEDIATE = Source("CNR-DT 200 R1 4.1.4", Standing.SECONDARY)

k_G = lookup("k_G", "system", {"plate": 0.023, "sheet": 0.037}, SECONDARY)
k_G2 = constant("k_G2", 0.10, _INTERMEDIATE)
k_q = constant("k_q", 1, _INTERMEDIATE)


@formula(SECONDARY)
def r_b(covered: RATIO, whole: RATIO) -> RATIO:
    """Share of the face that is covered."""
    return clip(covered / whole, 0.25, 1)


@formula(SECONDARY)
def k_b(r_b: RATIO) -> RATIO:
    """Width factor."""
    return maximum(sqrt((2 - r_b) / (1 + r_b)), 1)


@formula(SECONDARY)
def G_Fd(k_b: RATIO, k_G: MM, f_cm: MPA, f_ct: MPA, conf_factor: RATIO) -> N_PER_MM:
    """Fracture energy of the bond, Γ_Fd."""
    return k_b * k_G * sqrt(f_cm * f_ct) / conf_factor


@formula(SECONDARY)
def f_bd(G_Fd: N_PER_MM) -> MPA:
    """Bond strength."""
    return 2 * G_Fd / 0.25


@formula(SECONDARY)
def l_ed(E_f: MPA, t_tot: MM, G_Fd: N_PER_MM, f_bd: MPA) -> MM:
    """Optimal bond length."""
    return maximum(200, sqrt(pi**2 * E_f * t_tot * G_Fd / 2) / (1.25 * f_bd))


@formula(SECONDARY)
def f_fdd(E_f: MPA, G_Fd: N_PER_MM, t_tot: MM, gamma_fd: RATIO) -> MPA:
    """Stress at end debonding."""
    return sqrt(2 * E_f * G_Fd / t_tot) / gamma_fd


@formula(UNCONFIRMED)
def f_fdd_short(f_fdd: MPA, l_b: MM, l_ed: MM) -> MPA:
    """The same, for the bonded length given."""
    return f_fdd * minimum(l_b / l_ed, 1) * (2 - minimum(l_b / l_ed, 1))


@formula(_INTERMEDIATE)
def f_fdd2(
    k_q: RATIO,
    gamma_fd: RATIO,
    E_f: MPA,
    k_b: RATIO,
    k_G2: MM,
    f_cm: MPA,
    f_ct: MPA,
    t_tot: MM,
    conf_factor: RATIO,
) -> MPA:
    """Stress at intermediate debonding."""
    return k_q / gamma_fd * sqrt(2 * E_f * k_b * k_G2 * sqrt(f_cm * f_ct) / (t_tot * conf_factor))


@formula(_INTERMEDIATE)
def eps_fd(eta_a: RATIO, eps_fu: RATIO, gamma_f: RATIO, f_fdd2: MPA, E_f: MPA) -> RATIO:
    """Design strain of the FRP."""
    return minimum(eta_a * eps_fu / gamma_f, f_fdd2 / E_f)


@formula(UNCONFIRMED)
def a_l(d: MM) -> MM:
    return 0.45 * d
