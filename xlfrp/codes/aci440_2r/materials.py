"""Materials."""

from xlfrp.codes.aci440_2r.sources import EXAMPLE, SECONDARY, UNCONFIRMED
from xlfrp.core.formula import constant, formula
from xlfrp.core.maths import sqrt
from xlfrp.core.units import MPA, RATIO, TEXT

_ENVIRONMENT = {
    "carbon": {"interior": 0.95, "exterior": 0.85, "aggressive": 0.85},
    "glass": {"interior": 0.75, "exterior": 0.65, "aggressive": 0.50},
    "aramid": {"interior": 0.85, "exterior": 0.75, "aggressive": 0.70},
}

E_s = constant("E_s", 200_000, EXAMPLE)
f_pull_min = constant("f_pull_min", 1.4, UNCONFIRMED)


@formula(SECONDARY)
def E_c(f_c: MPA) -> MPA:
    return 4700 * sqrt(f_c)


@formula(SECONDARY)
def f_ct(f_c: MPA) -> MPA:
    return 0.62 * sqrt(f_c)


@formula(SECONDARY, "default for this fibre and exposure")
def C_E(fibre: TEXT, exposure: TEXT) -> RATIO:
    return _ENVIRONMENT[fibre][exposure]


@formula(EXAMPLE)
def eps_fu_d(C_E: RATIO, eps_fu: RATIO) -> RATIO:
    """Design rupture strain."""
    return C_E * eps_fu


@formula(EXAMPLE)
def f_fd(C_E: RATIO, f_fu: MPA) -> MPA:
    """Design strength of the FRP."""
    return C_E * f_fu
