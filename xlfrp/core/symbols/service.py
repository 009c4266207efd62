"""Deflection, time and cracks."""

from xlfrp.core.symbols.symbol import Symbol, choice

DEFLECTION = (
    choice(
        "method", "Method for deflection", "branson", "branson4", "bischoff", "aci318", "ec2", "hsc"
    ),
    choice("long_term", "Long-term rule of the I_eff methods", "creep", "xi"),
    Symbol("psi_2", "Sustained share of the variable load", "", 0, 1),
    Symbol("M_sus", "Sustained moment", "kNm", 0, 200_000),
    Symbol("M_perm", "Moment before the finishes are fixed", "kNm", 0, 200_000),
    Symbol("K", "Deflection as a share of M·L²/EI", "", 0.01, 1),
    Symbol("span_total", "Span over the limit on total deflection", "", 50, 3000),
    Symbol("span_after", "Span over the limit after finishes", "", 50, 3000),
)

TIME = (
    Symbol("t_0", "Age at loading", "days", 1, 40_000),
    Symbol("t", "Age considered; long term if not given", "days", 1, 1e9),
    Symbol("t_at", "An earlier age, for a history", "days", 1, 1e9),
    Symbol("t_s", "Age when drying starts", "days", 0, 365),
    Symbol("phi_creep", "Creep coefficient at age t", "", 0, 8),
    Symbol("eps_cs", "Shrinkage strain at age t", "", 0, 0.003),
    Symbol("chi", "Ageing coefficient", "", 0.4, 1),
    Symbol("RH", "Relative humidity", "%", 20, 100),
    Symbol("h_0", "Notional size, 2·area/perimeter", "mm", 20, 5000),
    choice("cement", "Class of the cement", "S", "N", "R"),
    Symbol("beta_t", "Tension stiffening left at age t", "", 0, 1),
)

CRACKS = (
    Symbol("d_s", "Diameter of the tension steel bars", "mm", 4, 60),
    Symbol("cover", "Clear cover to the tension bars", "mm", 5, 150),
    Symbol("s_bar", "Spacing of the tension bars", "mm", 15, 1000),
    Symbol("k_t", "Duration factor: 0.6 short, 0.4 long", "", 0, 0.6),
    Symbol("k_bond", "Bond factor k_1: 0.8 ribbed, 1.6 plain", "", 0.4, 1.6),
    Symbol("k_cover", "Factor k_3 on the cover", "", 0, 4),
    Symbol("k_bar", "Factor k_4 on the bar size", "", 0.1, 1),
    Symbol("w_max", "Limit on crack width", "mm", 0.05, 1),
)
