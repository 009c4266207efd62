"""Creep and shrinkage: their size at an age, and the sections on which they act."""

from typing import Any

import numpy as np

from xlfrp.calculations.member import ASSUMED
from xlfrp.codes.en1992 import creep, materials
from xlfrp.core.formula import Formula, constant, parameters_of
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import ageing, gross
from xlfrp.mechanics.kelvin_chain import Ageing

INPUTS = ("f_cm", "t_0", "t", "t_s", "phi_creep", "eps_cs", "chi", "RH", "h_0", "cement")

WITHOUT_FRP = {"E_f": ABSENT, "A_f": ABSENT, "d_f": ABSENT}

_LONG_TERM = Formula(lambda: 1e9, (), "t", source=ASSUMED, method="default: long term")


def creep_and_shrinkage(p: Procedure) -> None:
    """`phi_creep` and `eps_cs` at the age t, unless they are given."""
    p.default(constant("t_0", 28, ASSUMED), _LONG_TERM, constant("chi", 0.8, ageing.AGE_ADJUSTED))
    p.refuse("t", lambda t, t_0: t < t_0, "t = {t} is before loading, at t_0 = {t_0}.")
    if "f_cm" not in p.rules:
        p.default(materials.f_cm)
    if "A_g" not in p.rules:
        p.step(gross.A_g)
    p.default(creep.h_0, constant("t_s", 7, ASSUMED))
    for step in (*creep.cement_factors(p.choice("cement", "N")), creep.k_cm, creep.phi_RH):
        p.step(step)
    p.step(creep.t_0_adj)
    p.step(creep.phi_final)
    # A given coefficient needs only the shape of the curve, which humidity barely changes.
    shape_only = p.given("phi_creep") and not p.given("RH")
    p.step(creep.beta_H, RH=ABSENT if shape_only else "RH")
    p.step(creep.beta_c)
    p.derive(creep.phi_creep)
    for step in (creep.k_h, creep.eps_cd0, creep.beta_ds, creep.eps_ca):
        p.step(step)
    p.derive(creep.eps_cs)
    if not p.given("phi_creep", "eps_cs"):
        p.warn(
            "RH", "humidity", lambda RH: RH < 40, "RH = {RH} is under the 40 % that EN 1992 covers."
        )


def at_an_earlier_age(p: Procedure) -> None:
    """`phi_at` and `eps_at`, at the age `t_at`. Where that is not given they are those at t."""
    if not p.given("t_at"):
        p.alias(t_at="t", phi_at="phi_creep", eps_at="eps_cs")
        return
    p.refuse(
        "t_at",
        lambda t_at, t, t_0: (t_at < t_0) | (t_at > t * (1 + 1e-12)),
        "t_at = {t_at} must lie between t_0 = {t_0} and t = {t}.",
    )
    p.step(creep.beta_c, "beta_c_at", "Share of the final creep at t_at", t="t_at")
    shares = {"share_then": "beta_c_at", "share": "beta_c"}
    p.step(creep.earlier, "phi_at", "Creep coefficient at t_at", value="phi_creep", **shares)
    p.step(creep.beta_ds, "beta_ds_at", "Share of the final drying at t_at", t="t_at")
    if p.given("eps_cs"):
        shares = {"share_then": "beta_ds_at", "share": "beta_ds"}
        p.step(creep.earlier, "eps_at", "Shrinkage at t_at", value="eps_cs", **shares)
    else:
        p.step(creep.eps_ca, "eps_ca_at", "Autogenous shrinkage at t_at", t="t_at")
        then = {"beta_ds": "beta_ds_at", "eps_ca": "eps_ca_at"}
        p.step(creep.eps_cs, "eps_at", "Shrinkage at t_at", **then)


def restrained_shrinkage(p: Procedure) -> None:
    """`sigma_sh`, in the uncracked section without bonded FRP."""
    p.model("shrinking", ageing.elastic_section, x="h", **WITHOUT_FRP)
    p.step(ageing.sigma_sh, section="shrinking")


def laws_through_time(p: Procedure) -> None:
    """The model `ageing`: each member's creep and shrinkage as functions of time."""
    creep_and_shrinkage(p)
    p.refuse("t", lambda t, t_0: t == t_0, "t = {t} leaves no time after loading, at t_0 = {t_0}.")
    given = p.given("eps_cs")

    def laws(
        t_0: float, t: float, phi_creep: float, beta_H: float, alpha_cem: float, eps_cs: float,
        t_s: float, h_0: float, k_h: float, eps_cd0: float, f_c: float,
    ) -> Ageing:  # fmt: skip
        def shape(duration: Any) -> Any:
            return creep.beta_c(duration, 0, beta_H) / creep.beta_c(t, t_0, beta_H)

        def final(age: float) -> float:
            return float(creep.phi_final(1, 1, creep.t_0_adj(age, alpha_cem)))

        def shrinkage(age: float) -> float:
            drying = creep.beta_ds(age, t_s, h_0)
            if given:
                return float(creep.earlier(eps_cs, drying, creep.beta_ds(t, t_s, h_0)))
            return float(creep.eps_cs(drying, k_h, eps_cd0, creep.eps_ca(f_c, age)))

        return Ageing(t_0, t, lambda age: phi_creep * final(age) / final(t_0), shape, shrinkage)

    parameters = parameters_of(laws)
    each = Formula(np.frompyfunc(laws, len(parameters), 1), parameters)
    p.model("ageing", each, **{"k_h": ABSENT, "eps_cd0": ABSENT} if given else {})
