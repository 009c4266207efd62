"""A layered beam under a held load, as its concrete creeps, shrinks and goes on cracking.

A layer's strain is the sum of its creep, its shrinkage, and a part that follows the short-term
law. Each step is solved with secant stiffnesses, which pass safely through softening.
"""

from dataclasses import dataclass

import numpy as np

from xlfrp.core.errors import NoSolutionError
from xlfrp.mechanics import kelvin_chain
from xlfrp.mechanics.kelvin_chain import Ageing, Array
from xlfrp.mechanics.layered.beam import Beam

STEPS = 40
ITERATIONS = 5000
_TOLERANCE = 1e-5  # on a section's forces, as a share of their sum


@dataclass(frozen=True)
class History:
    age: Array
    deflection: Array


def history(beam: Beam, F: float, ageing: Ageing, steps: int = STEPS) -> History:
    state = _State(beam, F)
    curvatures = [state.kappa.copy()]
    stress = state.settle(np.zeros_like(state.strain), 0.0)
    E = beam.section.concrete.E
    ages, creep, through_time = kelvin_chain.held_from_loading(ageing, E, stress, steps)
    for age, step in zip(ages[1:], through_time, strict=True):
        free = step.held(creep) - step.compliance * stress + ageing.shrinkage(age)
        before, stress = stress, state.settle(free, step.compliance)
        creep = step.advance(creep, stress - before)
        curvatures.append(state.kappa.copy())
    return History(ages, beam.span.deflections(np.array(curvatures))[:, -1])


class _State:
    """Stations are in rows. The columns are the layers of concrete, and then the bars."""

    def __init__(self, beam: Beam, F: float) -> None:
        section = self.section = beam.section
        bars, self.layers = section.bars, len(section.depths)
        self.M = beam.moments(F)
        self.depths = np.append(section.depths, [each.depth for each in bars])
        self.areas = np.append(section.areas, [each.area for each in bars])
        self.E, self.f_y = np.array([each.law for each in bars]).T
        self.bonded = np.array([each.bonded for each in bars])
        self.at_bonding = -beam.eps_bi[:, None] * self.bonded
        self.plastic = np.zeros_like(self.at_bonding)
        top, self.kappa = beam.strains(F)
        total = top[:, None] - self.kappa[:, None] * self.depths
        self.strain = total[:, : self.layers]  # the part that follows the short-term law
        self.bar_strain = total[:, self.layers :] - self.at_bonding
        self.stretched = np.zeros_like(self.strain)

    def settle(self, free: Array, compliance: float) -> Array:
        """The concrete's stresses, where it strains by free + compliance·stress besides."""
        n, y = self.layers, self.depths
        free = np.hstack([free, self.at_bonding + self.plastic])
        give = np.where(np.arange(len(y)) < n, compliance, 0.0)
        strain = np.hstack([self.strain, self.bar_strain])
        rows = np.arange(len(self.M))
        secant = self._secants(strain, rows)
        for _ in range(ITERATIONS):
            assumed = secant[rows]
            relief = 1 / (1 + give * assumed)
            k = assumed * relief * self.areas
            A, S, I = k.sum(axis=1), k @ y, k @ y**2
            N, M = (k * free[rows]).sum(axis=1), self.M[rows] - (k * free[rows]) @ y
            kappa = self.kappa[rows] = (A * M + S * N) / (A * I - S**2)
            top = (N + S * kappa) / A
            trial = strain[rows] = (top[:, None] - kappa[:, None] * y - free[rows]) * relief
            secant[rows] = self._secants(trial, rows)
            error = abs((secant[rows] - assumed) * trial) @ self.areas
            # Written so that NaN is never taken for convergence.
            settled = error <= _TOLERANCE * (abs(assumed * trial) @ self.areas) + 1e-6
            self._intact(trial, rows)
            rows = rows[~settled]
            if not rows.size:
                self._remember(strain)
                return (secant * strain)[:, :n]
        raise NoSolutionError("The analysis through time did not converge.")

    def _secants(self, strain: Array, rows: np.ndarray) -> Array:
        concrete, bars = strain[:, : self.layers], strain[:, self.layers :]
        of_bars = np.minimum(self.E, self.f_y / np.maximum(abs(bars), 1e-15))
        of_concrete = self.section.concrete.secant(concrete, self.stretched[rows])
        return np.hstack([of_concrete, of_bars * ~(self.bonded & (bars > 0))])

    def _intact(self, strain: Array, rows: np.ndarray) -> None:
        stretch = -(strain[:, self.layers :] + self.plastic[rows]).min(axis=0)
        for bars, reached in zip(self.section.bars, stretch, strict=True):
            if reached > bars.limit:
                raise NoSolutionError(f"The beam fails by {bars.mode} under sustained F_at.")
        if strain[:, 0].max() > self.section.eps_cu:
            raise NoSolutionError("The beam fails by concrete crushing under sustained F_at.")

    def _remember(self, strain: Array) -> None:
        self.strain, bars = strain[:, : self.layers], strain[:, self.layers :]
        self.stretched = np.maximum(self.stretched, -self.strain)
        self.bar_strain = np.clip(bars, -self.f_y / self.E, self.f_y / self.E)
        self.plastic = self.plastic + bars - self.bar_strain
