"""Moments and shears from the loads, in ordinary Excel so that an engineer can overwrite them.

Excel would read text, or a support it does not know, as zero or as a simple span. So each action
is left empty unless all it rests on is plain numbers, and the calculation then works it out.
"""

from xlfrp.templates.input_block import Arithmetic, Input

_HINT = "From the loads. Overwrite all four actions if you take them from an analysis model."


def _action(symbol: str, needed: str, optional: str, point_load: str, arithmetic: str) -> Input:
    plain = (
        f"COUNT(L,moment_coefficient,{needed})={needed.count(',') + 3},"
        f"COUNT({optional})=COUNTA({optional}),OR(N({point_load})=0,N(a)>0)"
    )
    if point_load == "P_0":
        plain += ",OR(N(P)=0,ISNUMBER(P_0))"
    return Input(symbol, f'=IF(AND({plain}),{arithmetic},"")', _HINT)


def _moment(uniform: str, point: str) -> str:
    return f"moment_coefficient*({uniform})*(L/1000)^2+{point}*a/1000"


_DESIGN = "gamma_G*g+gamma_Q*q"
_FACTORED = "g,q,gamma_G,gamma_Q"

ACTIONS = (
    Input("gamma_G", '=IF(factors="none",1,1.35)'),
    Input("gamma_Q", '=IF(factors="none",1,1.5)'),
    Arithmetic(
        "moment_coefficient",
        "Moment as a share of w·L²",
        '=IF(support="cantilever",1/2,IF(OR(support="simple",support=""),1/8,""))',
    ),
    _action("M_Ed", _FACTORED, "P,a", "P", _moment(_DESIGN, "gamma_G*P")),
    _action(
        "V_Ed",
        _FACTORED,
        "P,a",
        "P",
        f'IF(support="cantilever",1,1/2)*({_DESIGN})*L/1000+gamma_G*P',
    ),
    _action("M_ser", "g,q", "P,a", "P", _moment("g+q", "P")),
    _action("M_0", "g_0", "q_0,P_0,a", "P_0", _moment("g_0+q_0", "P_0")),
)
