"""A section of concrete strips and steel bars under any plane of strain. Units are N and mm.

Depths are from the top, and compression is positive. Each strip is integrated between the kinks
of its own curve, so spalling moves smoothly through it rather than a fibre at a time.
"""

from typing import NamedTuple

import numpy as np

from xlfrp.core.maths import Real
from xlfrp.mechanics.roots import root
from xlfrp.mechanics.stress_strain import ElasticPlastic, Popovics


class Strip(NamedTuple):
    """Concrete from the depth `top` down to the soffit. A negative width takes some away."""

    law: Popovics
    width: Real
    top: Real


class Bar(NamedTuple):
    """Steel, which displaces no concrete."""

    law: ElasticPlastic
    area: Real
    depth: Real


class FibreSection(NamedTuple):
    h: Real
    strips: tuple[Strip, ...]
    bars: tuple[Bar, ...]

    def forces(self, x: Real, kappa: Real) -> tuple[Real, Real]:
        """Axial compression, and sagging moment about the top, with the axis at x within h."""
        N: Real = 0.0
        M: Real = 0.0
        for strip in self.strips:
            force, moment = strip.law.compression(x, 1 / kappa, strip.top)
            N, M = N + strip.width * force, M - strip.width * moment
        for bar in self.bars:
            force = bar.area * bar.law.stress(kappa * (x - bar.depth))
            N, M = N + force, M - force * bar.depth
        return N, M

    def unbalanced(self, x: Real, kappa: Real) -> Real:
        """Axial compression, as a share of what the bars can carry."""
        return self.forces(x, kappa)[0] / sum(bar.area * bar.law.f_y for bar in self.bars)

    def bent_to(self, kappa: Real) -> tuple[Real, Real]:
        """The neutral axis and the moment at this curvature, with no axial force. NaN if none."""
        with np.errstate(divide="ignore", invalid="ignore"):
            x = root(lambda x: self.unbalanced(x, kappa), 0.0, self.h, 1e-9)
        return x, self.forces(x, kappa)[1]


def confined(
    b: Real, h: Real, c: Real, cover: Popovics, core: Popovics, bars: tuple[Bar, ...]
) -> FibreSection:
    """A rectangle whose core lies c inside its faces. The axis must stay above the bottom cover."""
    strips = Strip(cover, b, 0.0), Strip(cover, 2 * c - b, c), Strip(core, b - 2 * c, c)
    return FibreSection(h, strips, bars)
