"""What the plane-stress model is told about a beam. This module loads no heavy library."""

from typing import NamedTuple


class Concrete(NamedTuple):
    E: float
    f_c: float
    f_ct: float
    G_f: float
    G_c: float
    nu: float = 0.2
    retention: float = 0.0  # the share of shear stiffness that a fixed crack keeps; 0 to rotate


class Bars(NamedTuple):
    """Embedded with perfect bond. Steel yields at `strength`, and FRP breaks there."""

    area: float
    depth: float
    E: float
    strength: float
    brittle: bool = False


class Stirrups(NamedTuple):
    area: float
    spacing: float
    E: float
    f_y: float


class Laminate(NamedTuple):
    """Bonded FRP. Its bond stress peaks at `slip_peak`, and then spends the energy `G_bond`."""

    E: float
    f_u: float
    thickness: float
    tau: float
    slip_peak: float
    G_bond: float


class Soffit(NamedTuple):
    frp: Laminate
    width: float
    depth: float
    gap: float  # from a simple support, or a cantilever's tip, to its end


class Web(NamedTuple):
    frp: Laminate
    scheme: str  # side, U or wrap
    top: float  # the depth at which it ends
    angle: float  # degrees
    width: float  # of a strip, across its fibres; 0 for a continuous sheet
    spacing: float


class Beam(NamedTuple):
    L: float
    a: float  # to each point load; 0 for a uniform load
    is_cantilever: bool
    b: float
    h: float
    concrete: Concrete
    bars: tuple[Bars, ...]  # the tension bars first
    plate: float  # the length of each loading or bearing plate
    elements: int  # over the depth
    b_out: float = 0.0
    h_f: float = 0.0
    g: float = 0.0
    w_0: float = 0.0  # the uniform load while the FRP is bonded
    stirrups: Stirrups | None = None
    soffit: Soffit | None = None
    web: Web | None = None
