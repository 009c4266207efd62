"""Stress-strain curves and confinement."""

from xlfrp.core.formula import Formula, Source, Standing, constant, formula
from xlfrp.core.maths import maximum, sqrt
from xlfrp.core.units import MM, MM2, MPA, RATIO

_THORENFELDT = Source("Thorenfeldt and others", Standing.STATED)
_MANSUR = Source("Mansur, Chin and Wee", Standing.STATED)
_MANSUR_READ = Source("Mansur, Chin and Wee", Standing.UNCONFIRMED)
_SCOTT = Source("Scott, Park and Priestley", Standing.STATED)

eps_spall = constant("eps_spall", 0.004, Source("Scott's strain with no stirrups", Standing.OWN))
eps_su = constant("eps_su", 0.05, Source("EN 1992-1-1, class B", Standing.SECONDARY))


@formula(_THORENFELDT)
def E_Th(f_c: MPA) -> MPA:
    """Thorenfeldt's modulus."""
    return 3320 * sqrt(f_c) + 6900


@formula(_THORENFELDT)
def n_Th(f_c: MPA) -> RATIO:
    """Exponent of its rising branch."""
    return 0.8 + f_c / 17


@formula(_THORENFELDT)
def k_Th(f_c: MPA) -> RATIO:
    """Factor on that past the peak."""
    return maximum(0.67 + f_c / 62, 1)


@formula(_THORENFELDT)
def eps_Th(f_c: MPA, E_Th: MPA, n_Th: RATIO) -> RATIO:
    """Strain at its peak."""
    return f_c / E_Th * n_Th / (n_Th - 1)


@formula(_MANSUR)
def f_Ma(f_c: MPA) -> MPA:
    """Mansur's peak stress."""
    return 0.94 * f_c


@formula(_MANSUR)
def f_Ma_fibre(f_c: MPA) -> MPA:
    """Mansur's peak stress, with fibres."""
    return 0.96 * f_c


@formula(_MANSUR)
def E_Ma(f_Ma: MPA) -> MPA:
    """Its initial modulus."""
    return 10300 * f_Ma**0.33


@formula(_MANSUR)
def eps_Ma(f_Ma: MPA) -> RATIO:
    """Strain at its peak."""
    return 0.0005 * f_Ma**0.35


@formula(_MANSUR)
def n_Ma(f_Ma: MPA, eps_Ma: RATIO, E_Ma: MPA) -> RATIO:
    """Exponent of its rising branch."""
    return 1 / (1 - f_Ma / (eps_Ma * E_Ma))


@formula(_MANSUR)
def k1_Ma(f_Ma: MPA) -> RATIO:
    """First factor past the peak."""
    return (40 / f_Ma) ** 2


@formula(_MANSUR)
def k1_Ma_fibre(f_Ma: MPA) -> RATIO:
    """First factor past the peak."""
    return 0.96 * (40 / f_Ma) ** 2


@formula(_MANSUR)
def k2_Ma(f_Ma: MPA) -> RATIO:
    """Second factor past the peak."""
    return (40 / f_Ma) ** 1.3


@formula(_MANSUR)
def k2_Ma_fibre(f_Ma: MPA) -> RATIO:
    """Second factor past the peak."""
    return 0.8 * (40 / f_Ma) ** 1.3


@formula(_SCOTT)
def core_side(side: MM, c_core: MM) -> MM:
    """Side of the core."""
    return side - 2 * c_core


@formula(_SCOTT)
def rho_hoop(b_core: MM, h_core: MM, A_sw: MM2, n_legs: RATIO, s_w: MM) -> RATIO:
    """Volume of the outer hoop over the core's."""
    return 2 * (b_core + h_core) * A_sw / n_legs / (b_core * h_core * s_w)


@formula(_SCOTT)
def eps_max(rho_hoop: RATIO, f_yw: MPA) -> RATIO:
    """Ultimate strain of the core."""
    return 0.004 + 0.9 * rho_hoop * f_yw / 300


@formula(_MANSUR)
def c_hoop(rho_hoop: RATIO, f_yw: MPA, f_Ma: MPA) -> RATIO:
    """Confinement index."""
    return rho_hoop * f_yw / f_Ma


@formula(_MANSUR)
def f_core(f_Ma: MPA, c_hoop: RATIO) -> MPA:
    """Peak stress of the core."""
    return f_Ma * (1 + 0.6 * c_hoop**1.23)


@formula(_MANSUR)
def f_core_fibre(f_Ma: MPA, c_hoop: RATIO) -> MPA:
    """Peak stress of the core."""
    return f_Ma * (1 + 11.63 * c_hoop**2.81)


@formula(_MANSUR)
def eps_core(eps_Ma: RATIO, c_hoop: RATIO) -> RATIO:
    """Strain at that peak."""
    return eps_Ma * (1 + 5.9 * c_hoop**1.5)


@formula(_MANSUR)
def eps_core_fibre(eps_Ma: RATIO, c_hoop: RATIO) -> RATIO:
    """Strain at that peak."""
    return eps_Ma * (1 + 2.6 * c_hoop**0.8)


@formula(_MANSUR_READ)
def k1_core(c_hoop: RATIO) -> RATIO:
    """First factor past the peak."""
    return 2.77 * c_hoop


@formula(_MANSUR_READ)
def k1_core_fibre(c_hoop: RATIO) -> RATIO:
    """First factor past the peak."""
    return 3.33 * c_hoop + 0.12


@formula(_MANSUR_READ)
def k2_core(c_hoop: RATIO) -> RATIO:
    """Second factor past the peak."""
    return 2.19 * c_hoop + 0.17


@formula(_MANSUR_READ)
def k2_core_fibre(c_hoop: RATIO) -> RATIO:
    """Second factor past the peak."""
    return 1.62 * c_hoop + 0.35


def for_mix(plain: Formula, fibres: bool) -> Formula:
    """That step of Mansur's curves, or its counterpart for concrete with steel fibres."""
    return _WITH_FIBRES.get(plain, plain) if fibres else plain


_WITH_FIBRES = {
    f_Ma: f_Ma_fibre, k1_Ma: k1_Ma_fibre, k2_Ma: k2_Ma_fibre, f_core: f_core_fibre,
    eps_core: eps_core_fibre, k1_core: k1_core_fibre, k2_core: k2_core_fibre,
}  # fmt: skip
