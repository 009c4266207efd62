"""Concrete in compression."""

from typing import NamedTuple, Protocol

from xlfrp.core.maths import Real, maximum


class Concrete(Protocol):
    @property
    def eps_cu(self) -> Real:
        """The strain at which it crushes."""

    def compression(self, x: Real, radius: Real, cover: Real) -> tuple[Real, Real]:
        """Force per unit width on what lies below depth `cover`, and its moment about the top.

        The neutral axis is at depth `x`, and the strain at depth y is (x - y)/radius.
        """


class ParabolaRectangle(NamedTuple):
    """Stress f·(1 - (1 - ε/eps_c2)^n) up to eps_c2, and f beyond."""

    f: Real
    eps_c2: Real
    eps_cu: Real
    n: Real

    def compression(self, x: Real, radius: Real, cover: Real) -> tuple[Real, Real]:
        # The rectangle over the whole depth, less what the parabola cuts from it.
        depth, n = maximum(x - cover, 0.0), self.n
        parabola = self.eps_c2 * radius
        unused = maximum(1 - depth / parabola, 0.0)
        power = unused ** (n + 1)
        cut = (1 - power) / (n + 1)
        cut_moment = cut - (1 - power * unused) / (n + 2)
        force = self.f * (depth - parabola * cut)
        about_axis = self.f * (depth * depth / 2 - parabola * parabola * cut_moment)
        return force, force * x - about_axis
