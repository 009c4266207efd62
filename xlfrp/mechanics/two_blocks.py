"""A section at failure with one stress block for crushing and another for FRP failure.

The blocks do not meet at the balanced depth, so a section may have several equilibria, or none.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from xlfrp.core.maths import Mask, Real, maximum, minimum, where
from xlfrp.mechanics.concrete import Block, Concrete, ParabolaBlock
from xlfrp.mechanics.roots import root
from xlfrp.mechanics.section import Frp, Section
from xlfrp.mechanics.ultimate import State, either, state_at

# Past its peak strain the parabola's force falls, so its equilibria are sought piece by piece.
_SHARES_OF_BALANCED = np.linspace(1e-9, 1, 33)


class Blocks(NamedTuple):
    crushing: Block
    parabola: ParabolaBlock


class Failure(NamedTuple):
    state: State
    beta: Real  # the depth of its block, as a share of x


def balanced_depth(blocks: Blocks, frp: Frp) -> Real:
    eps_cu = blocks.crushing.eps_cu
    return frp.depth * eps_cu / (eps_cu + frp.eps_max + frp.eps_0)


def weakest(
    section: Section, blocks: Blocks, frp: Frp, resistance: Callable[[State], Real]
) -> Failure:
    """The equilibrium of least `resistance`; with none, the balanced depth and the deeper block."""
    x_bal = balanced_depth(blocks, frp)
    deepest = maximum(section.h, frp.depth)
    x_crushing = root(_residual(section, blocks.crushing, frp), x_bal, deepest)
    x_frp = _deepest_root(_residual(section, blocks.parabola, frp), x_bal)
    crushed = state_at(section, blocks.crushing, frp, x_crushing)
    torn = state_at(section, blocks.parabola, frp, x_frp)
    crushes = np.isnan(x_frp) | (resistance(crushed) < resistance(torn))
    state = either(crushes, crushed, torn)
    beta = where(crushes, blocks.crushing.beta, blocks.parabola.factors(torn.eps_c)[1])
    between, none = _between_blocks(section, blocks, frp, x_bal), np.isnan(state.x)
    return Failure(either(none, between.state, state), where(none, between.beta, beta))


def turning_areas(
    section: Section, blocks: Blocks, frp: Frp, steel_strains: Iterable[Real]
) -> list[Real]:
    """Areas either side of a change of block, and those that give these strains in the steel."""
    x_bal, eps_cu = balanced_depth(blocks, frp), blocks.crushing.eps_cu
    eps_soffit = frp.eps_max + frp.eps_0

    def area(concrete: Concrete, x: Real) -> Real:
        state = state_at(section, concrete, frp._replace(A=0.0), x)
        return state.unbalanced() / (frp.E * state.eps_f)

    most = area(blocks.parabola, x_bal)
    for share in _SHARES_OF_BALANCED:
        most = maximum(most, area(blocks.parabola, share * x_bal))
    changes = (most, area(blocks.parabola, x_bal), area(blocks.crushing, x_bal))
    areas = [A * side for A in changes for side in (1 - 1e-7, 1 + 1e-7)]
    for eps_s in steel_strains:
        x_crushed = section.d * eps_cu / (eps_cu + eps_s)
        x_torn = (eps_soffit * section.d - eps_s * frp.depth) / (eps_soffit - eps_s)
        torn = area(blocks.parabola, minimum(maximum(x_torn, 1e-9), x_bal))
        areas.append(where(x_crushed > x_bal, area(blocks.crushing, x_crushed), torn))
    return areas


def _residual(section: Section, concrete: Concrete, frp: Frp) -> Callable[[Real], Real]:
    tension = section.A_s * section.f_y + frp.A * frp.E * concrete.eps_cu
    return lambda x: state_at(section, concrete, frp, x).unbalanced() / tension


def _deepest_root(residual: Callable[[Real], Real], x_bal: Real) -> Real:
    """Of several, the deepest has the shortest lever arm and the least strain in the steel."""
    low: Real = np.nan
    high: Real = np.nan
    sign: Real = 1.0
    was_positive: Mask = False
    before = _SHARES_OF_BALANCED[0] * x_bal
    for share in _SHARES_OF_BALANCED[1:]:
        x = share * x_bal
        positive = residual(x) >= 0
        crossed = positive != was_positive
        low, high = where(crossed, before, low), where(crossed, x, high)
        sign = where(crossed, where(positive, 1.0, -1.0), sign)
        before, was_positive = x, positive
    return root(lambda x: sign * residual(x), low, high)


def _between_blocks(section: Section, blocks: Blocks, frp: Frp, x_bal: Real) -> Failure:
    crushing = blocks.crushing
    beta = maximum(crushing.beta, blocks.parabola.factors(crushing.eps_cu)[1])
    state = state_at(section, crushing._replace(beta=beta), frp, x_bal)
    F_c = state.F_c - state.unbalanced()
    return Failure(state._replace(F_c=F_c, M_c=state.M_c * F_c / state.F_c), beta)
