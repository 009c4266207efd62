"""Concrete in compression."""

from typing import NamedTuple, Protocol

from xlfrp.core.maths import Real, maximum, minimum


class Concrete(Protocol):
    @property
    def eps_cu(self) -> Real:
        """The strain at which it crushes."""

    def compression(self, x: Real, radius: Real, cover: Real) -> tuple[Real, Real]:
        """Force per unit width on what lies below depth `cover`, and its moment about the top.

        The neutral axis is at depth `x`, and the strain at depth y is (x - y)/radius.
        """


def uniform_block(stress: Real, depth: Real, cover: Real) -> tuple[Real, Real]:
    """`compression` for one stress from the top down to `depth`."""
    force = stress * maximum(depth - cover, 0.0)
    return force, force * (depth + cover) / 2


class Block(NamedTuple):
    """Stress alpha·f over beta·x. It stands for the concrete only at crushing."""

    f: Real
    alpha: Real
    beta: Real
    eps_cu: Real

    def compression(self, x: Real, radius: Real, cover: Real) -> tuple[Real, Real]:
        return uniform_block(self.alpha * self.f, self.beta * x, cover)


class ParabolaBlock(NamedTuple):
    """The uniform block with the force and centroid of a parabola that peaks at f, eps_peak."""

    f: Real
    eps_peak: Real
    eps_cu: Real

    def factors(self, eps_c: Real) -> tuple[Real, Real]:
        """Its stress as a share of f, and its depth as a share of x, which is at most 1."""
        share = eps_c / self.eps_peak
        beta = (4 - minimum(share, 2)) / (6 - 2 * minimum(share, 2))
        return maximum(share - share * share / 3, 0.0) / beta, beta

    def compression(self, x: Real, radius: Real, cover: Real) -> tuple[Real, Real]:
        alpha, beta = self.factors(x / radius)
        return uniform_block(alpha * self.f, beta * x, cover)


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
