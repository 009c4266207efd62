"""Bending resistance by each block and curve, and in design by the chosen block."""

from collections.abc import Callable
from typing import NamedTuple

from xlfrp.calculations import bending
from xlfrp.codes.en1992 import materials
from xlfrp.codes.high_strength import blocks
from xlfrp.core.formula import formula
from xlfrp.core.maths import Real
from xlfrp.core.procedure import Procedure
from xlfrp.core.units import KNM
from xlfrp.mechanics import ultimate_steps as at_failure
from xlfrp.mechanics.concrete import Block, Concrete, ParabolaRectangle
from xlfrp.mechanics.section import Section
from xlfrp.mechanics.sources import PLANE_SECTIONS
from xlfrp.mechanics.stress_strain import Popovics
from xlfrp.mechanics.ultimate import unstrengthened


def _parabola(f: Real, alpha: Real, eps_cu: Real) -> Concrete:
    return ParabolaRectangle(alpha * f, 0.002, eps_cu, 2.0)


def _full_depth(f: Real, alpha: Real, eps_cu: Real) -> Concrete:
    return Block(f, alpha, 1.0, eps_cu)


def _rectangle(f: Real, alpha: Real, beta: Real, eps_cu: Real) -> Concrete:
    return Block(f, alpha, beta, eps_cu)


class _Block(NamedTuple):
    title: str
    concrete: Callable[..., Concrete]
    bind: dict[str, str]


_BLOCKS = {
    "aci": _Block(
        "ACI block", _rectangle, {"alpha": "alpha_aci", "beta": "beta_aci", "eps_cu": "eps_aci"}
    ),
    "ibrahim": _Block(
        "Ibrahim-MacGregor",
        _rectangle,
        {"alpha": "alpha_ibrahim", "beta": "beta_ibrahim", "eps_cu": "eps_aci"},
    ),
    "ceb": _Block("CEB parabola", _parabola, {"alpha": "alpha_ceb", "eps_cu": "eps_ceb"}),
    "ceb_block": _Block(
        "CEB block", _full_depth, {"alpha": "alpha_ceb_block", "eps_cu": "eps_ceb"}
    ),
}


@formula(PLANE_SECTIONS, "solved: compression = tension at crushing, with no factors")
def nominal(unfactored: Section, concrete: Concrete) -> KNM:
    """Nominal resistance."""
    return unstrengthened(unfactored, concrete).moment(unfactored, 0.0) / 1e6


def by_each_block(p: Procedure) -> None:
    p.heading("Nominal resistance by each block and curve")
    p.default(blocks.eps_aci, blocks.eps_ceb)
    for step in (blocks.alpha_aci, blocks.beta_aci, blocks.alpha_ibrahim, blocks.beta_ibrahim):
        p.step(step)
    p.step(blocks.alpha_ceb)
    p.step(blocks.alpha_ceb_block)
    p.model("unfactored", _unfactored)
    titles = {name: block.title for name, block in _BLOCKS.items()}
    for name, block in _BLOCKS.items():
        p.model(f"_concrete {name}", block.concrete, f="f_c", **block.bind)
    for name in ("thorenfeldt", "mansur"):
        p.model(f"_concrete {name}", _crushing, law=name)
        titles[name] = f"{name.title()}'s curve"
    for name, title in titles.items():
        p.step(nominal, f"M_n_{name}", f"By {title}", concrete=f"_concrete {name}")
        p.report(f"M_n_{name}")


def design(p: Procedure) -> None:
    """M_Rd: by partial factors with CEB's blocks, and by a strength factor with the others."""
    name = p.choice("block", "ceb").replace("-", "_")
    block, by_partial_factors = _BLOCKS[name], name.startswith("ceb")
    p.heading(f"Design resistance: {block.title}")
    p.alias(eps_cu=block.bind["eps_cu"])
    if by_partial_factors:
        p.factor(materials.gamma_c, materials.gamma_s)
        p.step(blocks.f_cd)
        p.step(materials.f_yd)
    else:
        p.alias(f_cd="f_c", f_yd="f_y")
    p.model("concrete", block.concrete, f="f_cd", **block.bind)
    p.alias(eps_c=block.bind["eps_cu"])
    bending.bare_forces(p)
    if by_partial_factors:
        p.step(nominal, "M_n", concrete=f"_concrete {name}")
        p.step(at_failure.M_Rd, **bending.BARE_FORCES)
    else:
        p.step(at_failure.M_Rd, "M_n", "Nominal resistance", **bending.BARE_FORCES)
        p.factor(blocks.phi_t, blocks.phi_c)
        p.step(at_failure.eps_s, x="x_0")
        p.step(blocks.phi)
        p.step(blocks.M_Rd)
    if name == "ibrahim":
        message = "f_c = {f_c} is outside the 60 to 110 MPa of Ibrahim and MacGregor's block."
        p.warn("M_Rd", "block", lambda f_c: (f_c < 60) | (f_c > 110), message)
    if by_partial_factors:
        message = "f_c = {f_c} is above the 80 MPa of CEB's blocks: choose block = ibrahim."
        p.warn("M_Rd", "block", lambda f_c: f_c > 80, message)
    p.report("M_Rd")
    if p.given("M_Ed"):
        p.check("bending", "Bending", "M_Ed", "M_Rd", PLANE_SECTIONS)


def _unfactored(
    b: Real, h: Real, d: Real, A_s: Real, f_y: Real, E_s: Real, A_s2: Real, d_2: Real
) -> Section:
    return Section(b, h, d, A_s, f_y, E_s, A_s2=A_s2, d_2=d_2)


def _crushing(law: Popovics, eps_aci: Real) -> Concrete:
    return law._replace(eps_cu=eps_aci)
