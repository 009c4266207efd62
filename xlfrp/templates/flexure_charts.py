"""The charts of the flexure template."""

from openpyxl.chart import ScatterChart

from xlfrp.templates import style
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, Line

_STATIONS = 40


def strain_profile(data: ChartData, calls: Calls) -> ScatterChart:
    eps_c, eps_s, eps_f = (
        data.let(f"{symbol}, ‰", f"1000*{calls.value(symbol)}")
        for symbol in ("eps_c", "eps_s", "eps_f")
    )
    x, h, d, d_f = (data.let(symbol, calls.value(symbol)) for symbol in ("x", "h", "d", "d_f"))
    profile = [("0", "0"), (f"-{eps_c}", "0"), (f"{eps_c}*({h}-{x})/{x}", h), ("0", h), ("0", "0")]
    lines = (
        Line("Section", style.NAVY, profile),
        Line("Tension steel", style.GREEN, [(eps_s, d)]),
        Line("FRP, since bonding", style.RED, [(eps_f, d_f)]),
    )
    depth = f"Depth, {data.units.of_result('mm')}"
    chart = data.chart("Strain at failure", "Strain, ‰ (tension positive)", depth, lines)
    chart.y_axis.scaling.orientation = "maxMin"
    return chart


def along_the_span(data: ChartData, calls: Calls) -> ScatterChart:
    units = data.units

    def distance(symbol: str) -> str:
        return data.let(f"{symbol}, {units.span}", f"{calls.value(symbol)}/{units.per_span}")

    L, x_cut, x_end = map(distance, ("L", "x_cut", "x_end"))
    M_Ed, M_Rd, M_Rd0, w = (data.let(s, calls.value(s)) for s in ("M_Ed", "M_Rd", "M_Rd0", "w_Ed"))
    # A member without point loads has no such steps.
    P = data.let("P_Ed", f"IFERROR({calls.value('P_Ed')},0)")
    a = data.let("a", f"IFERROR({calls.value('a')},0)/{units.per_span}")
    cantilever = data.let("Cantilever", f'IFERROR({calls.value("support")},"")="cantilever"')

    def either(of_cantilever: str, of_simple_span: str) -> str:
        return f"IF({cantilever},{of_cantilever},{of_simple_span})"

    def moment(x: str) -> str:
        hogging = f"{w}*({L}-{x})^2/2+{P}*MAX({a}-{x},0)"
        return either(hogging, f"{w}*{x}*({L}-{x})/2+{P}*MIN({x},{a},{L}-{x})")

    scale = data.let("Scale to M_Ed", f"{M_Ed}/MAX({moment(either('0', f'{L}/2'))},1E-9)")
    stations = [f"{L}*{station / _STATIONS:g}" for station in range(_STATIONS + 1)]
    start = data.let("Strengthened from", either("0", x_cut))
    end = data.let("Strengthened to", either(x_cut, f"{L}-{x_cut}"))
    at_start = either(M_Rd, M_Rd0)
    resistance = [
        ("0", at_start), (start, at_start), (start, M_Rd), (end, M_Rd), (end, M_Rd0), (L, M_Rd0),
    ]  # fmt: skip
    strips = [(either("0", x_end), "0"), (either(x_end, f"{L}-{x_end}"), "0")]
    lines = (
        Line("Design moment", style.RED, [(x, f"{scale}*{moment(x)}") for x in stations]),
        Line("Resistance", style.NAVY, resistance),
        Line("Extent of the strips", style.GREEN, strips, weight=5),
    )
    along = f"Distance from the support, {units.span}"
    return data.chart("Moment and resistance", along, units.of_result("kNm"), lines)
