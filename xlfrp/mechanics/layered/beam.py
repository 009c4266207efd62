"""A layered beam under a rising load. Loads are in kN, and the rest in N and mm."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlfrp.core.errors import NoSolutionError
from xlfrp.mechanics.kelvin_chain import Array
from xlfrp.mechanics.layered.bending import Paths, failure_mode, paths
from xlfrp.mechanics.layered.section import Section
from xlfrp.mechanics.layered.span import Span

_BONDING_STRAINS = 5  # for which paths are solved; stations interpolate between them


class Profile(NamedTuple):
    x: Array
    moment: Array
    curvature: Array
    bar_stress: Array  # tension is positive
    concrete_stress: Array  # at the compressed face
    deflection: Array


@dataclass(frozen=True, eq=False)
class Beam:
    section: Section
    span: Span
    dead: Array  # the moments that act first
    eps_bi: Array  # the stretch under the FRP when it was bonded
    paths: Paths  # of each station

    def load_to(self, M: Array) -> tuple[float, int]:
        """The least added load that brings a station to its moment in `M`, and that station."""
        unit = self.span.unit_moments()
        spare = M - self.dead
        loads = np.where(unit > 0, spare / np.maximum(unit, 1e-30), np.copysign(np.inf, spare))
        return float(loads.min()), int(loads.argmin())

    @property
    def F_u(self) -> float:
        return self.load_to(self.paths.M[:, -1])[0]

    @property
    def F_cr(self) -> float:
        return max(self.load_to(self.paths.cracking)[0], 0.0)

    @property
    def mode(self) -> str:
        _, at = self.load_to(self.paths.M[:, -1])
        top, kappa = self.paths.top[at, -1], self.paths.kappa[at, -1]
        return failure_mode(self.section, top, kappa, self.eps_bi[at])

    def moments(self, F: float) -> Array:
        return self.dead + F * self.span.unit_moments()

    def strains(self, F: float) -> tuple[Array, Array]:
        """The strain at the top and the curvature, at each station."""
        M = self.moments(F)
        return self.paths.under(M, self.paths.top), self.paths.under(M, self.paths.kappa)

    def deflection(self, F: Array) -> Array:
        """At midspan or the tip, for each load up to F_u."""
        M = self.dead[:, None] + self.span.unit_moments()[:, None] * F
        return self.span.deflections(self.paths.under(M, self.paths.kappa).T)[:, -1]

    def curve(self, points: int) -> tuple[Array, Array]:
        """Loads and deflections, evenly spread along the curve, through cracking and yield."""
        F_u = self.F_u
        trial = F_u * (1 - np.linspace(1, 0, 200) ** 3)
        delta = self.deflection(trial)
        length = np.append(0, np.hypot(np.diff(trial) / F_u, np.diff(delta) / delta[-1]).cumsum())
        F = np.asarray(np.interp(np.linspace(0, length[-1], points), length, trial))
        for corner in (self.F_cr, self.load_to(self.paths.yielding)[0]):
            if 0 < corner < F_u * (1 - 1e-6):
                F[1 + abs(F[1:-1] - corner).argmin()] = corner
        F.sort()
        return F, self.deflection(F)

    def profile(self, F: float) -> Profile:
        """At each station."""
        (top, kappa), bars = self.strains(F), self.section.bars[0]
        bar_stress = np.asarray(bars.law.stress(kappa * bars.depth - top))
        stresses = bar_stress, self.section.concrete.stress(top)
        return Profile(self.span.x, self.moments(F), kappa, *stresses, self.span.deflections(kappa))


def analyse(section: Section, span: Span, dead: Array, at_bonding: Array) -> Beam:
    """The beam whose FRP, if it has any, was bonded under the moments `at_bonding`."""
    eps_bi = _stretch_at_bonding(section, at_bonding)
    count = _BONDING_STRAINS if eps_bi.any() else 1
    levels = np.linspace(0, eps_bi.max(), count)
    shares = np.array([np.interp(eps_bi, levels, row) for row in np.eye(count)]).T
    solved = _converged(paths(section, levels))
    return Beam(section, span, dead, eps_bi, Paths(*(shares @ each for each in solved)))


def _stretch_at_bonding(section: Section, M: Array) -> Array:
    bonded = [bars for bars in section.bars if bars.bonded]
    if not bonded or not M.any():
        return np.zeros_like(M)
    bare = _converged(paths(section.before_bonding(), np.zeros(1)))
    if M.max() >= bare.M[0, -1]:
        raise NoSolutionError("The beam fails under M_0, before its FRP is bonded.")
    return np.maximum(bare.under(M[None], bare.kappa * bonded[0].depth - bare.top)[0], 0.0)


def _converged(solved: Paths) -> Paths:
    if not np.isfinite(solved).all():
        raise NoSolutionError("The layered section did not converge.")
    return solved
