"""The working of a section at failure, read from its solved state or following from it."""

from xlfrp.core.formula import formula
from xlfrp.core.maths import clip, where
from xlfrp.core.units import KN, KNM, MM, MM2, MPA, RATIO, TEXT
from xlfrp.mechanics.concrete import Concrete
from xlfrp.mechanics.section import Frp, Section
from xlfrp.mechanics.sources import PLANE_SECTIONS
from xlfrp.mechanics.ultimate import State, state_at, strengthened


@formula(PLANE_SECTIONS, "solved: compression = tension at failure")
def x(state: State) -> MM:
    """Depth of the neutral axis."""
    return state.x


@formula(PLANE_SECTIONS, "eps_cu, or less if the FRP reaches eps_fd first")
def eps_c(state: State) -> RATIO:
    """Strain at the compressed face."""
    return state.eps_c


@formula(PLANE_SECTIONS)
def eps_s(eps_c: RATIO, d: MM, x: MM) -> RATIO:
    """Strain in the tension steel."""
    return eps_c * (d - x) / x


@formula(PLANE_SECTIONS, "eps_c*(d_f - x)/x - eps_0; 0 if the FRP is lost")
def eps_f(state: State) -> RATIO:
    """Strain in the FRP."""
    return state.eps_f


@formula(PLANE_SECTIONS, "concrete stress summed over the depth x")
def F_conc(state: State) -> KN:
    """Force in the concrete."""
    return state.F_c / 1000


@formula(PLANE_SECTIONS)
def F_steel(A_s: MM2, E_s: MPA, eps_c: RATIO, d: MM, x: MM, f_yd: MPA) -> KN:
    """Force in the tension steel."""
    return A_s * clip(E_s * eps_c * (d - x) / x, -f_yd, f_yd) / 1000


@formula(PLANE_SECTIONS)
def F_top(A_s2: MM2, E_s: MPA, eps_c: RATIO, d_2: MM, x: MM, f_yd: MPA) -> KN:
    """Force in the compression steel."""
    return A_s2 * clip(E_s * eps_c * (x - d_2) / x, -f_yd, f_yd) / 1000


@formula(PLANE_SECTIONS)
def F_frp(A_f: MM2, E_fd: MPA, eps_f: RATIO) -> KN:
    """Force in the FRP."""
    return A_f * E_fd * eps_f / 1000


@formula(PLANE_SECTIONS, "d less the depth to the centre of the concrete stress")
def z(state: State, d: MM) -> MM:
    """Lever arm, tension steel to concrete force."""
    return d - state.M_c / state.F_c


@formula(PLANE_SECTIONS)
def M_Rd(F_steel: KN, F_frp: KN, F_top: KN, z: MM, d: MM, d_f: MM, d_2: MM) -> KNM:
    """Design bending resistance."""
    return (F_steel * z + F_frp * (z + d_f - d) + F_top * (d - z - d_2)) / 1000


@formula(PLANE_SECTIONS, "the limit reached first; M_Rd is never below M_Rd0")
def mode(eps_c: RATIO, eps_cu: RATIO, F_frp: KN) -> TEXT:
    """Failure mode."""
    with_frp = where(eps_c < eps_cu * (1 - 1e-9), "FRP strain", "crushing")
    return where(F_frp > 0, with_frp, "unstrengthened")


@formula(PLANE_SECTIONS)
def x_bal(d_f: MM, eps_cu: RATIO, eps_fd: RATIO, eps_0: RATIO) -> MM:
    """Neutral axis if both limits are reached together."""
    return d_f * eps_cu / (eps_cu + eps_fd + eps_0)


@formula(PLANE_SECTIONS, "moment of the concrete and steel forces about the FRP, at x_bal")
def M_bal(section: Section, concrete: Concrete, unit_frp: Frp, x_bal: MM) -> KNM:
    """Balanced moment: crushing governs above it."""
    return state_at(section, concrete, unit_frp, x_bal).moment(section, unit_frp.depth) / 1e6


@formula(PLANE_SECTIONS, "solved as M_Rd, at that strain")
def resistance(section: Section, concrete: Concrete, unit_frp: Frp, bare: State, A_f: MM2) -> KNM:
    """Bending resistance."""
    frp = unit_frp._replace(A=A_f)
    return strengthened(section, concrete, frp, bare).moment(section, frp.depth) / 1e6
