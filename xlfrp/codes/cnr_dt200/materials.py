"""Factors and design values."""

from xlfrp.codes.aci440_2r.materials import C_E
from xlfrp.codes.cnr_dt200.sources import SECONDARY, UNCONFIRMED
from xlfrp.core.formula import constant, formula, lookup
from xlfrp.core.units import MPA, RATIO, TEXT

gamma_G = constant("gamma_G", 1.3, UNCONFIRMED)
gamma_Q = constant("gamma_Q", 1.5, UNCONFIRMED)
gamma_f = constant("gamma_f", 1.1, SECONDARY)
gamma_fd = constant("gamma_fd", 1.2, SECONDARY)
conf_factor = constant("conf_factor", 1, SECONDARY)
k_creep = constant("k_creep", 0.5, UNCONFIRMED)
k_conc = constant("k_conc", 0.6, UNCONFIRMED)
k_steel = constant("k_steel", 0.8, UNCONFIRMED)
k_frp = lookup("k_frp", "fibre", {"carbon": 0.8, "aramid": 0.5, "glass": 0.3}, UNCONFIRMED)
f_pull_min = constant("f_pull_min", 1.5, UNCONFIRMED)


@formula(SECONDARY, "default for this fibre and exposure")
def eta_a(fibre: TEXT, exposure: TEXT) -> RATIO:
    return C_E(fibre, exposure)


@formula(SECONDARY)
def f_fk(eta_a: RATIO, f_fu: MPA) -> MPA:
    """Strength of the FRP in its environment."""
    return eta_a * f_fu


@formula(SECONDARY)
def f_fd(f_fk: MPA, gamma_f: RATIO) -> MPA:
    """Design strength of the FRP."""
    return f_fk / gamma_f
