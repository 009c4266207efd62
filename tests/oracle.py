"""Bending resistance by structuralcodes, which shares no code with xlfrp."""

import math

from shapely import Polygon
from structuralcodes.codes import ec2_2004
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import (
    ElasticPlastic,
    ParabolaRectangle,
    UserDefined,
)
from structuralcodes.sections import BeamSection


def bending_resistance(
    *, b, h, d, A_s, f_y, f_c, b_eff=0, h_f=0, A_s2=0, d_2=0,
    A_f=0, E_fd=0, eps_fd=0, eps_0=0, **integration,
):  # fmt: skip
    """In kNm, at the first limit reached, with gamma_c 1.5, alpha_cc 0.85 and gamma_s 1.15."""
    concrete = ParabolaRectangle(
        0.85 * f_c / 1.5,
        ec2_2004.eps_c2(f_c),
        ec2_2004.eps_cu2(f_c),
        ec2_2004.n_parabolic_rectangular(f_c),
    )
    steel = ElasticPlastic(200_000, f_y / 1.15, eps_su=1)
    right = [(b / 2, -h), (b / 2, 0)]
    if b_eff:
        right[1:] = [(b / 2, -h_f), (b_eff / 2, -h_f), (b_eff / 2, 0)]
    outline = Polygon(right + [(-y, z) for y, z in reversed(right)])
    geometry = SurfaceGeometry(outline, GenericMaterial(2400, concrete))
    bars = [(A_s, d, steel), (A_s2, d_2, steel)]
    if A_f:
        # Slack until the concrete beside it passes the strain that it had at bonding.
        strains = [-1, eps_0, eps_0 + eps_fd]
        bars.append((A_f, h, UserDefined(strains, [0, 0, E_fd * eps_fd], flag=2)))
    for area, depth, law in bars:
        if area:
            diameter = math.sqrt(4 * area / math.pi)
            geometry = add_reinforcement(geometry, (0, -depth), diameter, GenericMaterial(1, law))
    calculator = BeamSection(geometry, **integration).section_calculator
    return abs(calculator.calculate_bending_strength().m_y) / 1e6
