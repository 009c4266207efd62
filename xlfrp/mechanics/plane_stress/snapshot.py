"""The state of a model at one load, and the failure that two such states show."""

from typing import NamedTuple

import numpy as np

from xlfrp.mechanics.plane_stress.grid import Array
from xlfrp.mechanics.plane_stress.laws import Fibres, Steel
from xlfrp.mechanics.plane_stress.model import Model

# The share of the deflection after the peak that comes from sliding, above which it is shear.
_SHEAR_SHARE = 0.3


class Snapshot(NamedTuple):
    load: float
    deflection: float
    crack_widths: Array  # at the integration points
    crack_angles: Array  # of their normals
    compression: Array  # the least principal stress
    steel: list[Array]  # the stresses in each layer of bars, then in the stirrups
    frp: dict[str, Array]
    unbonded: dict[str, float]  # the area whose bond is spent
    sliding: float  # the part of the deflection that comes from shear strain
    yielded: bool
    ruptured: bool
    crushed: bool


def snapshot(model: Model, load: float) -> Snapshot:
    u, concrete, grid = model.structure.u, model.concrete, model.grid
    strain = concrete.B @ u
    x, y, shear = concrete.stress(u).reshape(3, -1)
    embedded = [*model.bars, *([model.stirrups] if model.stirrups else [])]
    tension = model.bars[0].part.law
    fibres = [tension] * isinstance(tension, Fibres) + [f.fibres.law for f in model.frp.values()]
    sliding = (strain.reshape(3, -1)[2] * grid.areas)[grid.points[0] > 0].sum() / model.beam.h
    return Snapshot(
        load,
        model.deflection,
        concrete.law.crack_width(strain),
        concrete.law.angle,
        (x + y) / 2 - np.hypot((x - y) / 2, shear),
        [each.part.stress(u) for each in embedded],
        {name: frp.fibres.stress(u) for name, frp in model.frp.items()},
        {name: float((f.bond.volumes * f.bond.law.spent).sum()) for name, f in model.frp.items()},
        float(abs(sliding)),
        isinstance(tension, Steel) and bool(tension.plastic.max() > 1e-4),
        any(isinstance(law, Fibres) and law.past_peak.any() for law in fibres),
        bool(concrete.law.crushed.any()),
    )


def failure_mode(peak: Snapshot, last: Snapshot, peeled: bool) -> str:
    """`peeled` says that the soffit's FRP has lost most of its stress."""
    added = last.deflection - peak.deflection
    sliding = last.sliding - peak.sliding
    if last is peak or last.load > 0.9 * peak.load:
        added, sliding = last.deflection, last.sliding
    mode = "shear" if sliding > _SHEAR_SHARE * abs(added) else "flexure"
    if last.ruptured:
        return f"{mode}, FRP rupture"
    # FRP peels locally at any wide crack, but a failure in shear depends on just that length.
    spreading = any(last.unbonded[name] > 1.5 * peak.unbonded[name] for name in last.unbonded)
    if peeled or (mode == "shear" and spreading):
        return f"{mode}, debonding"
    brittle = mode == "flexure" and last.crushed and not peak.yielded
    return f"{mode}, concrete crushing" if brittle else mode
