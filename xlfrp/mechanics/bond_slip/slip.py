"""The slip of the bars through blocks of concrete, for many blocks at once.

With N the bars' force, N' = perimeter·τ(s) and N = bonded + stiffness·s', and N is known at both
ends. Newton's method finds the least potential energy, so each answer is a stable one.
Arrays have a row for each node or cell, and a column for each block.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlfrp.mechanics.bond_slip.bond import Array, Bond

_MOST_STEPS = 300
_MOST_HALVINGS = 30
_TOLERANCE = 1e-7


class Chain(NamedTuple):
    springs: Array  # each cell's stiffness over its length
    surface: Array  # the bonded area at each node
    loads: Array  # on each node, were there no slip
    scale: Array  # a force against which to judge the imbalance

    def only(self, blocks: NDArray[np.bool]) -> "Chain":
        return Chain(*(each[..., blocks] for each in self))


class Slips(NamedTuple):
    slip: Array  # NaN in a block that pulled out or did not converge
    pulled_out: NDArray[np.bool]


def solve(chain: Chain, bond: Bond) -> Slips:
    found = np.full_like(chain.loads, np.nan)
    pulled_out = np.zeros(found.shape[1], dtype=bool)
    blocks, slip = np.arange(found.shape[1]), np.zeros_like(found)
    for _ in range(_MOST_STEPS):
        imbalance, slope, energy = _balance(chain, bond, slip)
        settled = np.abs(imbalance).sum(axis=0) <= _TOLERANCE * chain.scale
        lost = ~settled & _pulls_out(chain, bond, slip, imbalance)
        found[:, blocks[settled]] = slip[:, settled]
        pulled_out[blocks[lost]] = True
        going = ~(settled | lost)
        if not going.any():
            break
        chain, blocks, slip = chain.only(going), blocks[going], slip[:, going]
        step = _newton(chain, bond, slope[:, going], imbalance[:, going])
        slip = _descend(chain, bond, slip, step, energy[going])
    return Slips(found, pulled_out)


def _balance(chain: Chain, bond: Bond, slip: Array) -> tuple[Array, Array, Array]:
    """The force left over at each node, the slope of the bond curve there, and the energy."""
    stress, slope, work = bond.at(slip)
    stretch = np.diff(slip, axis=0)
    force = chain.springs * stretch
    imbalance = chain.loads - chain.surface * stress
    imbalance[:-1] += force
    imbalance[1:] -= force
    stored = (force * stretch).sum(axis=0) / 2
    return imbalance, slope, stored + (chain.surface * work - chain.loads * slip).sum(axis=0)


def _pulls_out(chain: Chain, bond: Bond, slip: Array, imbalance: Array) -> NDArray[np.bool]:
    """No bond could hold the bars, or all of it is past its peak and they are still pulled on."""
    too_much = np.abs(chain.loads.sum(axis=0)) > bond.strength * chain.surface.sum(axis=0)
    sliding = (slip * np.sign(imbalance.sum(axis=0))).min(axis=0) > bond.peak_slip
    return np.asarray(too_much | sliding)


def _newton(chain: Chain, bond: Bond, slope: Array, imbalance: Array) -> Array:
    least = 1e-6 * bond.strength / bond.peak_slip
    step, stable = _tridiagonal(chain.springs, chain.surface * (slope + least), imbalance)
    if not stable.all():
        # Without the falling slopes the step is still downhill.
        part = chain.only(~stable)
        grip = part.surface * np.maximum(slope[:, ~stable], least)
        step[:, ~stable] = 4 * _tridiagonal(part.springs, grip, imbalance[:, ~stable])[0]
    return step


def _descend(chain: Chain, bond: Bond, slip: Array, step: Array, energy: Array) -> Array:
    """Take as much of the step as lowers the energy, without leaping over the curve's peak."""
    size = np.abs(slip).max(axis=0)
    step = step * np.minimum(1, (bond.peak_slip + size) / 4 / np.abs(step).max(axis=0))
    allowed = energy + 1e-13 * chain.scale * size  # for rounding
    worse = np.ones(len(energy), dtype=bool)
    for _ in range(_MOST_HALVINGS):
        trial = slip[:, worse] + step[:, worse]
        worse[worse] = _balance(chain.only(worse), bond, trial)[2] > allowed[worse]
        if not worse.any():
            break
        step[:, worse] /= 2
    return np.asarray(slip + step)


def _tridiagonal(springs: Array, grip: Array, loads: Array) -> tuple[Array, NDArray[np.bool]]:
    """Thomas's algorithm, and whether each matrix is positive definite."""
    pivots, x = grip.copy(), loads.copy()
    for i, spring in enumerate(springs):
        share = spring / (pivots[i] + spring)
        pivots[i + 1] += share * pivots[i]
        x[i + 1] += share * x[i]
    pivots[:-1] += springs
    x[-1] /= pivots[-1]
    for i in reversed(range(len(springs))):
        x[i] = (x[i] + springs[i] * x[i + 1]) / pivots[i]
    return x, np.asarray((pivots > 0).all(axis=0))
