"""Creep and shrinkage in an elastic section, by the age-adjusted effective modulus.

The free creep and shrinkage of the acting concrete are restrained, and that force is released on
the age-adjusted section. Tension is positive, depths are from the top, and bars displace nothing.
"""

from typing import NamedTuple

from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.maths import Real, minimum
from xlfrp.core.units import MM, MPA, PER_MM, RATIO

AGE_ADJUSTED = Source("Age-adjusted effective modulus", Standing.STATED)


class Acting(NamedTuple):
    """The area that acts, with its first and second moments about the top, or their stiffness."""

    A: Real
    B: Real
    I: Real


class Plane(NamedTuple):
    """Anything that varies linearly with depth."""

    top: Real
    slope: Real

    def at(self, depth: Real) -> Real:
        return self.top + self.slope * depth

    def plus(self, other: "Plane", times: Real = 1.0) -> "Plane":
        return Plane(self.top + times * other.top, self.slope + times * other.slope)


class Response(NamedTuple):
    strain: Plane
    concrete_stress: Plane

    def plus(self, other: "Response") -> "Response":
        return Response(*(own.plus(added) for own, added in zip(self, other, strict=True)))


class ElasticSection(NamedTuple):
    concrete: Acting
    bars: Acting
    E_c: Real

    def strain(self, E: Real, N: Real, M: Real) -> Plane:
        """Under a force and its moment about the top, with the concrete's modulus at E."""
        A, B, I = (E * c + s for c, s in zip(self.concrete, self.bars, strict=True))
        determinant = A * I - B * B
        return Plane((I * N - B * M) / determinant, (A * M - B * N) / determinant)

    def at_once(self, M: Real) -> Response:
        strain = self.strain(self.E_c, 0.0, M)
        return Response(strain, _NOTHING.plus(strain, self.E_c))

    def aged(self, M: Real, phi: Real, chi: Real, eps_cs: Real) -> Response:
        first, (A, B, I) = self.at_once(M), self.concrete
        E = self.E_c / (1 + chi * phi)
        free = Plane(-eps_cs, 0.0).plus(first.strain, phi)
        N, M_top = E * (A * free.top + B * free.slope), E * (B * free.top + I * free.slope)
        change = self.strain(E, N, M_top)
        return first.plus(Response(change, _NOTHING.plus(change.plus(free, -1.0), E)))


_NOTHING = Plane(0.0, 0.0)


def elastic_section(
    b: Real, b_out: Real, h_f: Real, x: Real, E_c: Real, E_s: Real, A_s: Real, d: Real,
    A_s2: Real, d_2: Real, E_f: Real, A_f: Real, d_f: Real,
) -> ElasticSection:  # fmt: skip
    """The section whose concrete acts down to the depth x."""
    flange = minimum(h_f, x)
    concrete = (b * x**n / n + b_out * flange**n / n for n in (1, 2, 3))
    bars = (E_s * (A_s * d**n + A_s2 * d_2**n) + E_f * A_f * d_f**n for n in (0, 1, 2))
    return ElasticSection(Acting(*concrete), Acting(*bars), E_c)


@formula(AGE_ADJUSTED, "curvature added by creep, over that at loading")
def k_phi(section: ElasticSection, phi_at: RATIO, chi: RATIO) -> RATIO:
    return section.aged(1.0, phi_at, chi, 0.0).strain.slope / section.at_once(1.0).strain.slope - 1


@formula(AGE_ADJUSTED, "curvature from eps_cs alone, restrained by the bars")
def kappa_cs(section: ElasticSection, phi_at: RATIO, chi: RATIO, eps_at: RATIO) -> PER_MM:
    return section.aged(0.0, phi_at, chi, eps_at).strain.slope


@formula(AGE_ADJUSTED, "stress at the tension face from eps_cs alone, restrained by the bars")
def sigma_sh(section: ElasticSection, h: MM, phi_creep: RATIO, chi: RATIO, eps_cs: RATIO) -> MPA:
    """Stress from restrained shrinkage."""
    return section.aged(0.0, phi_creep, chi, eps_cs).concrete_stress.at(h)


@formula(AGE_ADJUSTED, "at the compressed face; tension is positive")
def concrete_stress(response: Response) -> MPA:
    return response.concrete_stress.top


@formula(AGE_ADJUSTED, "{E} times the strain at {depth}; tension is positive")
def bar_stress(response: Response, E: MPA, depth: MM) -> MPA:
    return E * response.strain.at(depth)


@formula(AGE_ADJUSTED, "slope of the strain over the depth")
def curvature(response: Response) -> PER_MM:
    return response.strain.slope
