"""Materials."""

from dataclasses import replace

from xlfrp.codes.aci440_1r.sources import SECONDARY, UNCONFIRMED
from xlfrp.codes.aci440_2r import materials as bonded
from xlfrp.core.formula import formula
from xlfrp.core.units import RATIO, TEXT

_SHELTERED = {"carbon": 1.0, "glass": 0.8, "aramid": 0.9}
_EXPOSED = {"carbon": 0.9, "glass": 0.7, "aramid": 0.8}

E_c = replace(bonded.E_c, source=SECONDARY)
f_ct = replace(bonded.f_ct, source=SECONDARY)
f_fd = replace(bonded.f_fd, source=SECONDARY)


@formula(UNCONFIRMED, "default for this fibre: sheltered if interior, otherwise exposed")
def C_E(fibre: TEXT, exposure: TEXT) -> RATIO:
    return (_SHELTERED if exposure == "interior" else _EXPOSED)[fibre]
