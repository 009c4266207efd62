"""Ductility and service stresses."""

from xlfrp.codes.tr55.sources import STATED, UNCONFIRMED
from xlfrp.core.formula import constant, formula, lookup
from xlfrp.core.maths import where
from xlfrp.core.units import KNM, MPA, RATIO

k_conc = constant("k_conc", 0.6, STATED)
k_steel = constant("k_steel", 0.8, STATED)
k_frp = lookup("k_frp", "fibre", {"carbon": 0.65, "aramid": 0.40, "glass": 0.45}, UNCONFIRMED)
eps_duct = constant("eps_duct", 0.002, UNCONFIRMED)
k_reserve = constant("k_reserve", 1.15, UNCONFIRMED)


@formula(UNCONFIRMED)
def eps_s_min(
    M_Rd: KNM, k_reserve: RATIO, M_Ed: KNM, eps_duct: RATIO, f_yd: MPA, E_s: MPA
) -> RATIO:
    """Steel strain needed at failure."""
    return where(M_Rd >= k_reserve * M_Ed, 0, eps_duct + f_yd / E_s)
