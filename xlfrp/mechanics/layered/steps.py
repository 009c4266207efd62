"""The layered beam's steps of working. A model is one analysis, or an array with one a member."""

from collections.abc import Callable
from typing import Any

import numpy as np

from xlfrp.core.errors import NoSolutionError
from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.maths import maximum, minimum
from xlfrp.core.units import KN, KN_PER_M, KNM, MM, MPA, N_PER_MM, RATIO, TEXT

LAYERED = Source("Layered beam", Standing.MECHANICS)
_POPOVICS = Source("Popovics", Standing.SECONDARY)
_PEAK_STRAIN = Source("EN 1992-1-1 Table 3.1, at f_c", Standing.OWN)
_DOCEVSKA = Source("Docevska and others", Standing.STATED)
_HORDIJK = Source("Hordijk, over Docevska's 50 mm band", Standing.SECONDARY)
_ASSUMED = Source("Assumed", Standing.OWN)


def for_each_member(analysis: Callable[..., Any], *values: Any) -> Any:
    """Each member's analysis, or in its place the error that says why it has none."""

    def attempt(*own: Any) -> Any:
        if any(isinstance(each, NoSolutionError) or each != each for each in own):
            return NoSolutionError("An earlier step failed.")
        try:
            return analysis(*own)
        except NoSolutionError as error:
            return error

    return np.frompyfunc(attempt, len(values), 1)(*values)


def read(reader: Callable[..., Any], model: Any, *values: Any, failed: Any = np.nan) -> Any:
    """A value from each member's analysis."""

    def one(each: Any, *own: Any) -> Any:
        return failed if isinstance(each, NoSolutionError) else reader(each, *own)

    return np.array(np.asarray(np.frompyfunc(one, 1 + len(values), 1)(model, *values)).tolist())[()]


def failed_with(words: str) -> Callable[[Any], Any]:
    """A refusal's condition: that a member's analysis gave an error with these words."""
    says = np.frompyfunc(lambda each: isinstance(each, Exception) and words in str(each), 1, 1)
    return lambda model: np.asarray(says(model), dtype=bool)[()]


@formula(_PEAK_STRAIN)
def eps_c1(f_c: MPA, E_c: MPA) -> RATIO:
    """Concrete strain at peak stress."""
    return maximum(minimum(0.0007 * f_c**0.31, 0.0028), 1.1 * f_c / E_c)


@formula(_POPOVICS)
def n_Po(f_c: MPA, E_c: MPA, eps_c1: RATIO) -> RATIO:
    """Exponent of the curve in compression."""
    return E_c / (E_c - f_c / eps_c1)


@formula(_DOCEVSKA)
def G_frac(f_cm: MPA) -> N_PER_MM:
    """Fracture energy, for 16 mm aggregate."""
    return 0.03 * (f_cm / 10) ** 0.7


@formula(_HORDIJK)
def eps_open(G_frac: N_PER_MM, f_ct: MPA) -> RATIO:
    """Smeared strain at which a crack carries nothing."""
    return 5.136 * G_frac / (50 * f_ct)


@formula(_ASSUMED)
def g(g_0: KN_PER_M) -> KN_PER_M:
    return g_0


@formula(_ASSUMED)
def F_at(F_u: KN) -> KN:
    return 0.6 * F_u


@formula(LAYERED, "solved: the added load at the first crack; 0 if g alone cracks the beam")
def F_cr(beam: Any) -> KN:
    """Total added load at cracking."""
    return read(lambda each: each.F_cr, beam)


@formula(LAYERED, "solved: the greatest load in bending; shear failure is not modelled")
def F_u(beam: Any) -> KN:
    """Peak of the total added load."""
    return read(lambda each: each.F_u, beam)


@formula(LAYERED, "the greatest moment under g and {F_u}")
def M_fail(beam: Any, F_u: KN) -> KNM:
    """Moment at the peak."""
    return read(lambda each, F: each.moments(F).max() / 1e6, beam, F_u)


@formula(LAYERED, "what stops the load at {F_u}")
def mode(beam: Any, F_u: KN) -> TEXT:
    """Failure mode."""
    return read(lambda each: each.mode, beam, failed="")


@formula(LAYERED, "curvatures under g and {F}, integrated to midspan or the tip")
def deflection(beam: Any, F: KN) -> MM:
    return read(lambda each, F: each.deflection(np.array([F]))[0], beam, F)


@formula(LAYERED, "the greatest at the compressed face, under g and {F_at}")
def sigma_c_at(beam: Any, F_at: KN) -> MPA:
    """Concrete stress on loading."""
    return read(lambda each, F: each.profile(F).concrete_stress.max(), beam, F_at)


@formula(LAYERED, "stepped through time with a Kelvin chain, from {t_0} to {t}")
def delta_lt(history: Any, t_0: Any, t: Any) -> MM:
    """Deflection with g and F_at sustained."""
    return read(lambda each: each.deflection[-1], history)
