"""One section's moment-curvature by structuralcodes' fibre integrator, and by xlfrp.

The peer's concrete curves are written out here from the papers, and share no code with xlfrp.
"""

import math

import numpy as np
from shapely import box
from structuralcodes.geometry import CompoundGeometry, SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, UserDefined
from structuralcodes.sections import BeamSection

SECTION = {
    "b": 300, "h": 600, "d": 540, "A_s": 4825, "f_y": 500, "A_s2": 628, "d_2": 50, "f_c": 80,
}  # fmt: skip
STIRRUPS = {"A_sw": 157, "s_w": 100, "f_yw": 500, "c_core": 30}


def thorenfeldt(strain, f_c=80):
    n = 0.8 + f_c / 17
    r = strain / (f_c / (3320 * math.sqrt(f_c) + 6900) * n / (n - 1))
    return f_c * n * r / (n - 1 + r ** (n * np.where(r > 1, 0.67 + f_c / 62, 1)))


def mansur(strain, hoop_stress=0, fibres=False, f_c=80):
    f = (0.96 if fibres else 0.94) * f_c
    E, peak, c = 10300 * f**0.33, 0.0005 * f**0.35, hoop_stress / f
    k_1 = (0.96 if fibres else 1) * (40 / f) ** 2
    k_2 = (0.8 if fibres else 1) * (40 / f) ** 1.3
    if c:
        plain = 0.6, 1.23, 5.9, 1.5, 2.77, 0, 2.19, 0.17
        n = (11.63, 2.81, 2.6, 0.8, 3.33, 0.12, 1.62, 0.35) if fibres else plain
        f, peak = f * (1 + n[0] * c ** n[1]), peak * (1 + n[2] * c ** n[3])
        k_1, k_2 = n[4] * c + n[5], n[6] * c + n[7]
    beta, r = 1 / (1 - f / (peak * E)), strain / peak
    a, m = (beta * np.where(r > 1, k, 1) for k in (k_1, k_2))
    return f * a * r / (a - 1 + r**m)


def _concrete(stress, last):
    strains = np.linspace(last, 0, 200)
    law = UserDefined([-1, -last - 1e-9, *-strains, 1], [0, 0, *-stress(strains), 0])
    return GenericMaterial(2400, law)


def peer_moments(kappas, confined=False, **integration):
    """In kNm: Thorenfeldt's concrete throughout, or Mansur's with a core and spalling cover."""
    outline = box(-150, -600, 150, 0)
    if confined:
        core, hoop_stress = box(-120, -570, 120, -30), 500 * (240 + 540) * 157 / (240 * 540 * 100)
        geometry = CompoundGeometry(
            [
                SurfaceGeometry(outline - core, _concrete(mansur, 0.004)),
                SurfaceGeometry(core, _concrete(lambda e: mansur(e, hoop_stress), 0.03)),
            ]
        )
    else:
        geometry = SurfaceGeometry(outline, _concrete(thorenfeldt, 0.006))
    steel = GenericMaterial(7850, ElasticPlastic(200_000, SECTION["f_y"], eps_su=1))
    for area, depth in ((SECTION["A_s"], SECTION["d"]), (SECTION["A_s2"], SECTION["d_2"])):
        geometry = add_reinforcement(geometry, (0, -depth), math.sqrt(4 * area / math.pi), steel)
    calculator = BeamSection(geometry, integrator="fiber", **integration).section_calculator
    return -calculator.calculate_moment_curvature(chi=-kappas).m_y / 1e6
