"""Partial factors and design values."""

from xlfrp.codes.tr55.sources import SECONDARY, STATED, UNCONFIRMED
from xlfrp.core.formula import Formula, constant, formula, lookup
from xlfrp.core.maths import minimum
from xlfrp.core.units import MPA, RATIO

gamma_G = constant("gamma_G", 1.35, STATED)
gamma_Q = constant("gamma_Q", 1.5, STATED)
eps_lim = constant("eps_lim", 0.008, SECONDARY)
k_creep = constant("k_creep", 0.5, STATED)


def partial_factors(fibre: str, system: str) -> tuple[Formula, ...]:
    """The FRP's factors. Only those of a carbon plate are confirmed."""
    of_fibre = STATED if fibre == "carbon" else UNCONFIRMED
    of_system = STATED if system == "plate" else UNCONFIRMED
    return (
        lookup("gamma_mf", "fibre", {"carbon": 1.4, "aramid": 1.5, "glass": 3.5}, of_fibre),
        lookup("gamma_mm", "system", {"plate": 1.1, "sheet": 1.4}, of_system),
        lookup("gamma_mE", "fibre", {"carbon": 1.1, "aramid": 1.1, "glass": 1.8}, of_fibre),
    )


@formula(STATED)
def E_fd(E_f: MPA, gamma_mE: RATIO) -> MPA:
    """Design modulus of the FRP."""
    return E_f / gamma_mE


@formula(SECONDARY)
def eps_fd(eps_fu: RATIO, gamma_mf: RATIO, gamma_mm: RATIO, eps_lim: RATIO) -> RATIO:
    """Design strain of the FRP."""
    return minimum(eps_fu / (gamma_mf * gamma_mm), eps_lim)


@formula(UNCONFIRMED)
def f_fd(f_fu: MPA, gamma_mf: RATIO, gamma_mm: RATIO, gamma_mE: RATIO) -> MPA:
    """Design strength of the FRP."""
    return f_fu / (gamma_mf * gamma_mm * gamma_mE)
