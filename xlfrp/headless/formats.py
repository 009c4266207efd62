"""The number formats of Excel's TEXT function. Dates and times are left to the engine."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|[Ee][+-]|General|.', re.DOTALL | re.IGNORECASE)
_COLOUR = re.compile(r"\[(black|blue|cyan|green|magenta|red|white|yellow|color\s*\d+)\]", re.I)
_PLAIN = "$£€+-():^'{}<>=!&~ °%"
_PADDING = {"0": "0", "?": " ", "#": ""}
_DECIMAL = re.compile(r"([0#?,]*)(\.?)([0#?]*)(,*)(?:([Ee])([+-])(0+))?")
_FRACTION = re.compile(r"(?:([0#]) )?([?#]{1,4})/([?#]{1,4}|[1-9]\d*)")
_EXACT = Context(prec=1000, rounding=ROUND_HALF_UP)


class UnknownFormat(Exception):
    """The format uses something that is not calculated here."""


def left_to_engine(pattern: str) -> bool:
    tokens = [token.lower() for token in _TOKEN.findall(pattern)]
    is_date = not {"d", "m", "y", "h", "s"}.isdisjoint(tokens) and not set("0#?[_*") & set(pattern)
    return is_date or tokens in (["general"], ["@"], [])


def format_number(number: float, pattern: str) -> str:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(pattern):
        if token == ";":
            sections.append([])
        elif not _COLOUR.fullmatch(token):
            sections[-1].append(token)
    if any(token[0] == "[" for section in sections for token in section):
        raise UnknownFormat
    choice = 1 if number < 0 and len(sections) > 1 else 2 * (number == 0 and len(sections) > 2)
    tokens = sections[choice]
    digits = [place for place, token in enumerate(tokens) if token.isdigit() or token in "#?.,"]
    if not digits:
        return "-" * (number < 0 and choice == 0) + _literal(tokens)
    size = Decimal(f"{abs(number):.15g}") * 100 ** tokens.count("%")
    core = "".join(tokens[digits[0] : digits[-1] + 1])
    if match := _FRACTION.fullmatch(core):
        text = _fraction(Fraction(size), *match.groups(""))
    elif (match := _DECIMAL.fullmatch(core)) and core.strip(".,"):
        text = _decimal(size, *match.groups(""))
    else:
        raise UnknownFormat
    sign = "-" if number < 0 and choice == 0 and re.search(r"[1-9]", text.partition("/")[0]) else ""
    return sign + _literal(tokens[: digits[0]]) + text + _literal(tokens[digits[-1] + 1 :])


def _literal(tokens: list[str]) -> str:
    text = ""
    for token in tokens:
        if len(token) > 1 and token[0] in '"\\_':
            text += {'"': token[1:-1], "\\": token[1], "_": " "}[token[0]]
        elif token in _PLAIN:
            text += token
        else:
            raise UnknownFormat
    return text


def _decimal(
    size: Decimal, whole: str, point: str, places: str, commas: str, e: str, plus: str, power: str
) -> str:
    size /= 1000 ** (len(commas) + len(whole) - len(whole.rstrip(",")))
    grouped, whole = "," in whole.strip(","), whole.replace(",", "")
    step, suffix = Decimal(1).scaleb(-len(places)), ""
    if e:
        if not re.fullmatch(r"#*0", whole):
            raise UnknownFormat
        period = len(whole)
        exponent = size.adjusted() // period * period if size else 0
        if _EXACT.quantize(size.scaleb(-exponent), step) >= 10**period:
            exponent += period
        size = size.scaleb(-exponent)
        suffix = f"{e}{'-' if exponent < 0 else plus.strip('-')}{abs(exponent):0{len(power)}}"
    before, _, after = f"{_EXACT.quantize(size, step):f}".partition(".")
    before, after = before.lstrip("0"), after.rstrip("0")
    before = _padding(whole[: max(len(whole) - len(before), 0)]) + before
    if grouped:
        before = re.sub(r"(?<=\d)(?=(\d{3})+$)", ",", before)
    return before + point + after + _padding(places[len(after) :]) + suffix


def _fraction(size: Fraction, whole: str, above: str, below: str) -> str:
    if below.isdigit():
        denominator = int(below)
        numerator = int(size * denominator + Fraction(1, 2))
    else:
        numerator, denominator = size.limit_denominator(10 ** len(below) - 1).as_integer_ratio()
    units, numerator = divmod(numerator, denominator) if whole else (0, numerator)
    top, bottom = str(numerator), str(denominator)
    fraction = f"{_padding(above[len(top) :])}{top}/{bottom}{_padding(below[len(bottom) :])}"
    if not whole:
        return fraction
    if not numerator:
        return f"{units} {' ' * len(fraction)}" if "?" in above else str(units)
    return f"{units or _PADDING[whole]} {fraction}"


def _padding(placeholders: str) -> str:
    return "".join(_PADDING.get(placeholder, "") for placeholder in placeholders)
