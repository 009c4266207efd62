"""Cracked elastic sections, before and after bonding. Needs E_c_eff and E_fd."""

from collections.abc import Sequence
from dataclasses import replace

from xlfrp.core.formula import Formula
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import elastic


def cracked_section(p: Procedure, suffix: str, **bind: str) -> None:
    """Add `x_cr` and `I_cr`, with `suffix`. Bind an area to ABSENT to leave that part out."""
    A_bars, d_bars, x, I_conc = (
        f"{name}{suffix}" for name in ("A_bars", "d_bars", "x_cr", "I_conc")
    )
    p.step(elastic.A_bars, A_bars, **bind)
    p.step(elastic.d_bars, d_bars, A_bars=A_bars, **bind)
    axis = elastic.x_cr if "b_out" in p.absent else elastic.x_cr_flanged
    p.step(axis, x, A_bars=A_bars, d_bars=d_bars)
    p.step(elastic.I_conc, I_conc, x=x)
    p.step(elastic.I_cr, f"I_cr{suffix}", I_conc=I_conc, x=x, **bind)


def before_bonding(p: Procedure) -> None:
    p.step(elastic.modular_ratio, "alpha_e", "Modular ratio of the steel", E="E_s")
    cracked_section(p, "0", A_f=ABSENT, alpha_ef=ABSENT)
    p.step(elastic.eps_0)
    p.step(elastic.sigma_s0)
    p.warn(
        "eps_0",
        "yield before bonding",
        lambda sigma_s0, f_y: sigma_s0 > f_y,
        "M_0 = {M_0} yields the steel, so the elastic eps_0 is too small: prop the beam.",
    )


def after_bonding(p: Procedure) -> None:
    p.step(elastic.modular_ratio, "alpha_ef", "Modular ratio of the FRP", E="E_fd")
    cracked_section(p, "")
    p.refuse(
        "x_cr",
        lambda d_f, x_cr: d_f <= x_cr,
        "d_f = {d_f} is above the neutral axis, x_cr = {x_cr}: the FRP must be in tension.",
    )


def stress_checks(p: Procedure, stresses: Sequence[Formula], frp_strength: str) -> None:
    """Check the concrete, steel and FRP. Each check cites the source of its limit."""
    materials = (
        ("concrete", "k_conc", "f_c"),
        ("steel", "k_steel", "f_y"),
        ("FRP", "k_frp", frp_strength),
    )
    for stress, (material, share, strength) in zip(stresses, materials, strict=True):
        limit, source = f"{stress.symbol}_lim", p.source_of(share)
        p.step(stress)
        p.step(replace(elastic.limit, source=source), limit, k=share, f=strength)
        name, description = f"{material.lower()}_stress", f"Service stress in the {material}"
        p.check(name, description, stress.symbol, limit, source)


def staged_stress_checks(p: Procedure, frp_strength: str) -> None:
    """The stresses before bonding plus those added after, each on its own section."""
    p.step(elastic.M_add)
    stress_checks(p, (elastic.sigma_c, elastic.sigma_s, elastic.sigma_f), frp_strength)
