"""The state at failure, under the two stress blocks."""

from collections.abc import Callable, Sequence

from xlfrp.codes.aci440_2r import flexure
from xlfrp.codes.aci440_2r.sources import EXAMPLE
from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.maths import Real, where
from xlfrp.core.units import MM, RATIO
from xlfrp.mechanics import two_blocks
from xlfrp.mechanics.concrete import Block, ParabolaBlock
from xlfrp.mechanics.section import Frp, Section
from xlfrp.mechanics.two_blocks import Blocks, Failure
from xlfrp.mechanics.ultimate import State, either

_CHOICE = Source("ACI 440.2R-17, with xlfrp's choice of equilibrium", Standing.OWN)


def crushing_block(f_c: Real, beta_crush: Real, eps_cu: Real) -> Block:
    return Block(f_c, flexure.CRUSHING_STRESS, beta_crush, eps_cu)


def blocks(concrete: Block, eps_peak: Real) -> Blocks:
    return Blocks(concrete, ParabolaBlock(concrete.f, eps_peak, concrete.eps_cu))


def design_moment(
    section: Section, d_f: Real, psi_f: Real, phi_c: Real, phi_t: Real, eps_y: Real
) -> Callable[[State], Real]:
    """φM_n of any state, to a common scale, by which states are compared."""

    def of(state: State) -> Real:
        d, z = section.d, section.d - state.M_c / state.F_c
        M_n = flexure.M_n(state.F_s, psi_f, state.F_f, state.F_s2, z, d, d_f, section.d_2)
        return flexure.phi(phi_c, phi_t, state.eps_c * (d - state.x) / state.x, eps_y) * M_n

    return of


def failure(
    section: Section, blocks: Blocks, frp: Frp, bare: State, design_moment: Callable[[State], Real]
) -> Failure:
    """With ψ_f and a lower φ, the FRP may add nothing. The `bare` section then stands."""
    state, beta = two_blocks.weakest(section, blocks, frp, design_moment)
    outlasts = (design_moment(bare) >= design_moment(state)) | (frp.A == 0)
    return Failure(either(outlasts, bare, state), where(outlasts, blocks.crushing.beta, beta))


def peaks(section: Section, blocks: Blocks, unit_frp: Frp, eps_y: Real) -> Sequence[Real]:
    """Areas at which φM_n may stop rising: where the block changes, and while φ falls."""
    strains = [eps_y + k * (flexure.TENSION_CONTROLLED - eps_y) for k in (0.25, 0.5, 0.75, 0.9, 1)]
    return two_blocks.turning_areas(section, blocks, unit_frp, strains)


@formula(_CHOICE, "solved: of the equilibria the weakest; with none, the balanced depth")
def x(state: State) -> MM:
    """Depth of the neutral axis."""
    return state.x


@formula(EXAMPLE, "beta_crush, or (4*eps_peak - eps_c)/(6*eps_peak - 2*eps_c) <= 1 if FRP governs")
def beta_1(failure: Failure) -> RATIO:
    """Depth of the block, share of x."""
    return failure.beta
