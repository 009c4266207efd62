"""The factors and limits of strengthening design."""

from xlfrp.core.symbols.symbol import Symbol

FACTORS = (
    Symbol("gamma_G", "Factor on permanent load", "", 1, 2),
    Symbol("gamma_Q", "Factor on variable load", "", 1, 2),
    Symbol("gamma_c", "Partial factor for concrete", "", 1, 2),
    Symbol("alpha_cc", "Long-term factor on concrete strength", "", 0.7, 1),
    Symbol("gamma_s", "Partial factor for steel", "", 1, 1.5),
    Symbol("gamma_mf", "Partial factor for the fibre", "", 1, 5),
    Symbol("gamma_mm", "Partial factor for manufacture", "", 1, 3),
    Symbol("gamma_mE", "Partial factor for the FRP modulus", "", 1, 3),
)

ACI_FACTORS = (
    Symbol("gamma_D", "Factor on permanent load alone", "", 1, 2),
    Symbol("k_dead", "Factor on permanent load if FRP is lost", "", 1, 2),
    Symbol("k_live", "Factor on variable load if FRP is lost", "", 0, 2),
    Symbol("C_E", "Environmental factor", "", 0.2, 1),
    Symbol("psi_f", "Factor on the FRP's share", "", 0.5, 1),
    Symbol("phi_t", "Strength factor, tension-controlled", "", 0.4, 1),
    Symbol("phi_c", "Strength factor, compression-controlled", "", 0.4, 1),
    Symbol("phi_v", "Strength factor in shear", "", 0.4, 1),
    Symbol("f_yw_max", "Greatest stirrup strength in design", "MPa", 200, 1500),
    Symbol("eps_fe_max", "Greatest FRP strain in shear", "", 0.001, 0.01),
    Symbol("tau_b", "Bond strength in a groove", "MPa", 1, 25),
)

CNR_FACTORS = (
    Symbol("eta_a", "Environmental factor", "", 0.2, 1),
    Symbol("gamma_f", "Partial factor for FRP rupture", "", 1, 2),
    Symbol("gamma_fd", "Partial factor for debonding", "", 1, 2),
    Symbol("gamma_Rd", "Partial factor for the shear model", "", 1, 2),
    Symbol("conf_factor", "Confidence factor on bond", "", 1, 2),
    Symbol("k_G", "Factor for end debonding", "mm", 0.005, 0.2),
    Symbol("k_G2", "Factor for intermediate debonding", "mm", 0.02, 0.5),
    Symbol("k_q", "Load factor: 1.25 if distributed", "", 1, 1.25),
)

LIMITS = (
    Symbol("eps_lim", "Limit on FRP strain, against debonding", "", 0.001, 0.02),
    Symbol("tau_lim", "Limit on interface shear", "MPa", 0.1, 5),
    Symbol("l_min", "Least anchorage length", "mm", 50, 3000),
    Symbol("a_l", "Tension shift", "mm", 10, 15_000, zero_means_none=True),
    Symbol("f_pull_min", "Least pull-off strength", "MPa", 0.5, 5),
    Symbol("k_creep", "Long-term share of the concrete modulus", "", 0.15, 1),
    Symbol("k_conc", "Service limit on concrete, share of f_c", "", 0.2, 1),
    Symbol("k_steel", "Service limit on steel, share of f_y", "", 0.2, 1),
    Symbol("k_frp", "Service limit on FRP, share of strength", "", 0.05, 1),
    Symbol("eps_duct", "Steel strain needed beyond yield", "", 0, 0.02),
    Symbol("k_reserve", "M_Rd/M_Ed that waives ductility", "", 1, 3),
)
