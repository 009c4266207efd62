"""Stress as a function of strain, on first loading. Compression is positive."""

from typing import NamedTuple

import numpy as np

from xlfrp.core.maths import Real, clip, maximum, minimum, where

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)
_NODES, _WEIGHTS = (_NODES + 1) / 2, _WEIGHTS / 2
_LARGE = 2000  # strains at once, above which the nodes are taken in turn to spare memory


class ElasticPlastic(NamedTuple):
    E: Real
    f_y: Real

    def stress(self, strain: Real) -> Real:
        return clip(self.E * strain, -self.f_y, self.f_y)


class Popovics(NamedTuple):
    """Concrete that peaks at f, eps_peak, and carries nothing in tension or beyond eps_cu.

    With r = strain/eps_peak the stress is f·a·r/(a - 1 + r^m). Up to the peak a = m = n, and
    after it a = k_1·n and m = k_2·n.
    """

    f: Real
    eps_peak: Real
    n: Real
    k_1: Real
    k_2: Real
    eps_cu: Real = np.inf

    def stress(self, strain: Real) -> Real:
        r = maximum(strain, 0.0) / self.eps_peak
        a, m = (self.n * where(r > 1, k, 1.0) for k in (self.k_1, self.k_2))
        return self.f * a * r / (a - 1 + r**m) * (strain <= self.eps_cu)

    def integrals(self, strain: Real) -> tuple[Real, Real]:
        """The area under the curve up to `strain`, and its moment about zero strain."""
        r = clip(strain, 0.0, self.eps_cu) / self.eps_peak
        rise, fall = minimum(r, 1.0), np.log(maximum(r, 1.0))
        n, a, m = self.n, self.k_1 * self.n, self.k_2 * self.n
        members = np.broadcast(r, a, m)
        nodes, weights = (each.reshape(-1, *[1] * members.ndim) for each in (_NODES, _WEIGHTS))
        groups = (
            zip(nodes[:, None], weights[:, None], strict=True)
            if members.size > _LARGE
            else [(nodes, weights)]
        )
        area: Real = 0.0
        moment: Real = 0.0
        for node, weight in groups:
            # The fall is steepest just past the peak, so its nodes are crowded there.
            up, log_down = rise * node, fall * node**2
            down = np.exp(log_down)
            rising = weight * rise * n * up / (n - 1 + up**n)
            falling = 2 * weight * node * fall * a * down**2 / (a - 1 + np.exp(m * log_down))
            area = area + (rising + falling).sum(axis=0)
            moment = moment + (rising * up + falling * down).sum(axis=0)
        return self.f * self.eps_peak * area, self.f * self.eps_peak**2 * moment

    def compression(self, x: Real, radius: Real, cover: Real) -> tuple[Real, Real]:
        """As `concrete.Concrete` asks."""
        area, moment = self.integrals((x - cover) / radius)
        return area * radius, (area * x - moment * radius) * radius
