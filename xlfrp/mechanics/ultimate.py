"""A section at failure: the concrete crushes or the FRP reaches its limit, whichever is first."""

from typing import NamedTuple

import numpy as np

from xlfrp.core.maths import Mask, Real, anywhere, clip, maximum, where
from xlfrp.mechanics.concrete import Concrete
from xlfrp.mechanics.roots import root
from xlfrp.mechanics.section import Frp, Section

_NO_FRP = Frp(A=0.0, E=0.0, depth=0.0, eps_0=0.0, eps_max=np.inf)


class State(NamedTuple):
    """One strain profile and its forces, in N and mm. Each force is positive as it usually acts."""

    x: Real
    eps_c: Real
    eps_f: Real
    F_c: Real
    M_c: Real  # of F_c, about the top
    F_s: Real
    F_s2: Real
    F_f: Real

    def unbalanced(self) -> Real:
        """Compression less tension."""
        return self.F_c + self.F_s2 - self.F_s - self.F_f

    def moment(self, section: Section, d_f: Real) -> Real:
        """The moment about the FRP, which is the moment carried once the forces balance."""
        concrete = self.F_c * d_f - self.M_c
        return concrete + self.F_s2 * (d_f - section.d_2) - self.F_s * (d_f - section.d)


def state_at(section: Section, concrete: Concrete, frp: Frp, x: Real) -> State:
    """The section with its neutral axis at `x`, bent until one material reaches its limit."""
    radius = maximum(x / concrete.eps_cu, (frp.depth - x) / (frp.eps_max + frp.eps_0))
    force, moment = concrete.compression(x, radius, 0.0)
    F_c, M_c = (section.b + section.b_out) * force, (section.b + section.b_out) * moment
    if anywhere(section.b_out > 0):
        force, moment = concrete.compression(x, radius, section.h_f)
        F_c, M_c = F_c - section.b_out * force, M_c - section.b_out * moment
    stiffness, f_y = section.E_s / radius, section.f_y
    F_s = section.A_s * clip(stiffness * (section.d - x), -f_y, f_y)
    F_s2 = section.A_s2 * clip(stiffness * (x - section.d_2), -f_y, f_y)
    eps_f = maximum((frp.depth - x) / radius - frp.eps_0, 0.0)
    return State(x, x / radius, eps_f, F_c, M_c, F_s, F_s2, frp.A * frp.E * eps_f)


def first_failure(section: Section, concrete: Concrete, frp: Frp = _NO_FRP) -> State:
    """The state in equilibrium at which the first limit is reached."""
    # Dividing by the tension keeps the tolerance relative for any size of section.
    tension = section.A_s * section.f_y + frp.A * frp.E * concrete.eps_cu

    def residual(x: Real) -> Real:
        return state_at(section, concrete, frp, x).unbalanced() / tension

    x = root(residual, 1e-9 * section.h, maximum(section.h, frp.depth))
    return state_at(section, concrete, frp, x)


def unstrengthened(section: Section, concrete: Concrete) -> State:
    return first_failure(section, concrete)


def strengthened(section: Section, concrete: Concrete, frp: Frp, bare: State) -> State:
    """The state that carries most: if the FRP goes early, the `bare` section outlasts it."""
    state = first_failure(section, concrete, frp)
    outlasts = bare.moment(section, frp.depth) > state.moment(section, frp.depth)
    return either(outlasts, bare, state)


def either(condition: Mask, if_true: State, if_false: State) -> State:
    return State(*(where(condition, *pair) for pair in zip(if_true, if_false, strict=True)))
