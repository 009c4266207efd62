"""The deflection under each stage of load, from that on the gross section."""

from xlfrp.calculations import loading
from xlfrp.calculations.service import beam
from xlfrp.core.procedure import Procedure
from xlfrp.mechanics import serviceability

# The step for the gross section: its load in words, its moment, and its uniform and point loads.
_STAGES = {
    "delta_g": ("service load", "M_ser", "w_ser", "P"),
    "delta_g_sus": ("sustained load", "M_sus", "w_sus", "P"),
    "delta_g_perm": ("permanent load", "M_perm", "g", "P"),
    "delta_g0": ("load while bonding", "M_0", "w_0", "P_0"),
}


def on_the_gross_section(p: Procedure) -> None:
    p.heading("Deflection on the gross section")
    statics, stiffness = loading.span(p), {"E": "E_c_eff", "I": "I_g"}
    stages = {s: v for s, v in _STAGES.items() if s != "delta_g0" or beam.is_strengthened(p)}
    p.derive(statics.greatest_moment, "M_perm", w="g")
    by_moments = p.any_given("K", *(moment for _, moment, _, _ in stages.values()))
    if by_moments:
        p.step(statics.greatest_moment, "M_load", "Moment from the service load", w="w_ser")
        p.step(statics.deflection, "delta_load", "Its deflection", w="w_ser", **stiffness)
        p.derive(serviceability.K)
    for symbol, (load, moment, w, P) in stages.items():
        if by_moments:
            p.step(serviceability.by_coefficient, symbol, f"Under the {load}", M=moment)
        else:
            p.step(statics.deflection, symbol, f"Under the {load}", w=w, P=P, **stiffness)


def suffixes(p: Procedure) -> tuple[str, ...]:
    """Of the steps for each section that the beam has had."""
    return ("0", "") if beam.is_strengthened(p) else ("",)


def deflect(p: Procedure, symbol: str, description: str, c: str, delta_g: str) -> None:
    """`delta_g` times the factor `c`, or `c`0 for the part that came before bonding."""
    if beam.is_strengthened(p):
        p.step(serviceability.staged, symbol, description, c_0=f"{c}0", c=c, delta_g=delta_g)
    else:
        p.step(serviceability.scaled, symbol, description, c=c, delta_g=delta_g)
