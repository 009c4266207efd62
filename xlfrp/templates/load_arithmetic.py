"""Moments and shears from the loads, in ordinary Excel so that an engineer can overwrite them.

Excel would read text, or a choice that it does not know, as zero or as the wrong choice. So each
action is left empty unless all it rests on is plain, and the calculation then works it out.
"""

from xlfrp.templates.input_block import Arithmetic, Input
from xlfrp.templates.units import Units

_HINT = "From the loads. Overwrite all four actions if you take them from an analysis model."


def actions(units: Units) -> list[Input | Arithmetic]:
    L, a = f"L{units.lever}", f"a{units.lever}"

    def moment(uniform: str, point: str) -> str:
        return f"moment_coefficient*({uniform})*({L})^2+{point}*{a}"

    def shear(uniform: str, point: str) -> str:
        return f'IF(support="cantilever",1,1/2)*({uniform})*{L}+{point}'

    def design(symbol: str, combined: str, permanent: str) -> Input:
        known = 'OR(ISNUMBER(gamma_D),TRIM(code)<>"ACI")'
        greater = f"MAX({combined},N(gamma_D)*({permanent}))"
        return _action(symbol, "g,q,gamma_G,gamma_Q", "P", greater, known)

    factored = ("gamma_G*g+gamma_Q*q", "gamma_G*P")
    return [
        _factor("gamma_G", TR55=1.35, ACI=1.2, CNR=1.3),
        _factor("gamma_Q", TR55=1.5, ACI=1.6, CNR=1.5),
        _factor("gamma_D", ACI=1.4),
        Arithmetic(
            "moment_coefficient",
            "Moment as a share of w·L²",
            '=IF(support="cantilever",1/2,IF(OR(support="simple",support=""),1/8,""))',
        ),
        design("M_Ed", moment(*factored), moment("g", "P")),
        design("V_Ed", shear(*factored), shear("g", "P")),
        _action("M_ser", "g,q", "P", moment("g+q", "P")),
        _action(
            "M_0",
            "g_0",
            "P_0",
            moment("g_0+q_0", "P_0"),
            "COUNT(q_0)=COUNTA(q_0)",
            "OR(N(P)=0,ISNUMBER(P_0))",
        ),
    ]


def _factor(symbol: str, **by_code: float) -> Input:
    formula = '""'
    for code, factor in reversed(by_code.items()):
        formula = f'IF(code="{code}",IF(factors="none",1,{factor}),{formula})'
    return Input(symbol, f"={formula}")


def _action(symbol: str, needed: str, point: str, arithmetic: str, *conditions: str) -> Input:
    plain = (
        f"COUNT(L,moment_coefficient,{needed})={needed.count(',') + 3}",
        f"COUNT({point},a)=COUNTA({point},a)",
        f"OR(N({point})=0,N(a)>0)",
        *conditions,
    )
    return Input(symbol, f'=IF(AND({",".join(plain)}),{arithmetic},"")', _HINT)
