"""High-strength concrete."""

from xlfrp.core.symbols.symbol import Symbol, choice

HIGH_STRENGTH = (
    choice("curve", "Stress-strain curve", "mansur", "mansur-fibre", "thorenfeldt"),
    choice("block", "Stress block for design", "ceb", "ceb-block", "aci", "ibrahim"),
    choice("analysis", "Analysis that gave the moments", "plastic", "redistributed", "elastic"),
    Symbol("c_core", "Cover to the outside of the stirrups", "mm", 5, 150),
    Symbol("n_legs", "Legs that make up A_sw", "", 2, 20, whole=True),
    Symbol("d_s2", "Diameter of the compression bars", "mm", 4, 60),
    Symbol("kappa", "A curvature at which to give the moment", "1/mm", 0, 0.05),
    Symbol("l_p", "Plastic length on each side of a hinge", "mm", 10, 10_000),
    Symbol("mu_min", "Curvature ductility required", "", 1, 100),
    Symbol("eps_spall", "Strain at which the cover spalls", "", 0.002, 0.02),
    Symbol("eps_su", "Strain at which the steel breaks", "", 0.015, 0.5),
    Symbol("eps_aci", "Crushing strain, ACI and the curves", "", 0.002, 0.005),
    Symbol("eps_ceb", "Crushing strain, CEB", "", 0.002, 0.005),
    Symbol("k_rho", "Limit on steel, share of balanced", "", 0.1, 1),
    Symbol("xi_lim", "Limit on x/d", "", 0.05, 0.7),
    Symbol("k_core", "Limit on stirrup spacing, share of core", "", 0.1, 1.5),
)
