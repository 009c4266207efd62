"""The stresses in the critical section under sustained load, at loading and at any age."""

from xlfrp.calculations.service import beam, stages
from xlfrp.core.maths import Real, maximum, minimum
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import ageing, serviceability
from xlfrp.mechanics.ageing import ElasticSection, Response


def stresses(p: Procedure) -> list[str]:
    """Declare them, and return their symbols."""
    p.heading("Stresses under sustained load")
    for s in stages.suffixes(p):
        p.step(serviceability.acting_depth, f"x_act{s}", x_cr=f"x_cr{s}")
        beam.elastic_section(p, f"critical{s}", s, f"x_act{s}")
    at_loading = _at_age(p, "t0", "at loading", phi=ABSENT, eps=ABSENT)
    return at_loading + _at_age(p, "t", "at that age", phi="phi_at", eps="eps_at")


def _at_age(p: Procedure, age: str, words: str, phi: str, eps: str) -> list[str]:
    first, added, both = (f"{name}_{age}" for name in ("first", "added", "response"))
    shared = {"phi": phi, "M_0": "M_0" if beam.is_strengthened(p) else "M_sus"}
    p.model(first, _before_bonding, section=f"critical{beam.bare(p)}", eps=eps, **shared)
    p.model(added, _after_bonding, section="critical", **shared)
    p.model(both, lambda first, added: first.plus(added), first=first, added=added)

    bars = {"sigma_s": ("tension bars", "E_s", "d", both)}
    if "A_s2" not in p.absent:
        bars["sigma_s2"] = ("top steel", "E_s", "d_2", both)
    if beam.is_strengthened(p):
        bars["sigma_f"] = ("FRP", "E_f", "d_f", added)
    p.step(
        ageing.concrete_stress, f"sigma_c_{age}", f"Stress in the concrete, {words}", response=both
    )
    for name, (what, E, depth, response) in bars.items():
        description = f"Stress in the {what}, {words}"
        p.step(ageing.bar_stress, f"{name}_{age}", description, response=response, E=E, depth=depth)
    p.step(ageing.curvature, f"kappa_{age}", f"Curvature, {words}", response=both)
    return [f"{name}_{age}" for name in ("sigma_c", *bars, "kappa")]


def _before_bonding(
    section: ElasticSection, M_sus: Real, M_0: Real, phi: Real, chi: Real, eps: Real
) -> Response:
    return section.aged(1e6 * minimum(M_sus, M_0), phi, chi, eps)


def _after_bonding(
    section: ElasticSection, M_sus: Real, M_0: Real, phi: Real, chi: Real
) -> Response:
    return section.aged(1e6 * maximum(M_sus - M_0, 0), phi, chi, 0.0)
