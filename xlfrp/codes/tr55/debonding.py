"""A check that xlfrp adds, since a flat strain limit ignores thickness."""

from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.maths import minimum, sqrt
from xlfrp.core.units import MM, MPA, RATIO

OWN_CHECK = Source("xlfrp's own, after ACI 440.2R 10.1.1", Standing.OWN)


@formula(OWN_CHECK)
def eps_deb(eps_fd: RATIO, f_c: MPA, E_f: MPA, t_tot: MM) -> RATIO:
    """Strain limit that allows for thickness."""
    return minimum(eps_fd, 0.41 * sqrt(f_c / (E_f * t_tot)))
