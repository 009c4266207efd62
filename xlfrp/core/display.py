"""Write out a formula's expression, in symbols or with the numbers put in.

The notation is Excel's, apart from `ceiling(x)`, so a checker can paste a line into a cell.
"""

import ast
import inspect
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from xlfrp.core.words import figure

_COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_OPERATORS: dict[type, tuple[str, int]] = {
    ast.Lt: (" < ", _COMPARISON),
    ast.LtE: (" <= ", _COMPARISON),
    ast.Gt: (" > ", _COMPARISON),
    ast.GtE: (" >= ", _COMPARISON),
    ast.Add: (" + ", _SUM),
    ast.Sub: (" - ", _SUM),
    ast.Mult: ("*", _PRODUCT),
    ast.Div: ("/", _PRODUCT),
    ast.Pow: ("^", _POWER),
}
_FUNCTIONS = {"minimum": "min", "maximum": "max", "where": "if", "clip": "median"}

# Text, and how tightly it binds. None is a term that the member does not have.
_Piece = tuple[str, int] | None


def write_out(function: Callable[..., Any], terms: Mapping[str, str | None]) -> str:
    """`function`'s expression with each parameter replaced by its entry in `terms`.

    A parameter that maps to None is absent, and so is every product it is a factor of.
    """
    piece = _write(_returned(function), terms)
    return piece[0] if piece else "0"


@cache
def _expressions(source_of: Any) -> dict[str, ast.expr]:
    return {
        node.name: node.body[-1].value
        for node in ast.parse(inspect.getsource(source_of)).body
        if isinstance(node, ast.FunctionDef)
        and isinstance(node.body[-1], ast.Return)
        and node.body[-1].value
    }


def _returned(function: Callable[..., Any]) -> ast.expr:
    return _expressions(inspect.getmodule(function))[function.__name__]


def _write(node: ast.expr, terms: Mapping[str, str | None]) -> _Piece:
    match node:
        case ast.Constant(value=float(value) | int(value)):
            return "1e6" if value == 1e6 else figure(value, 10), _ATOM
        case ast.Name(id="pi"):
            return "pi()", _ATOM
        case ast.Name(id=name):
            term = terms[name]
            return None if term is None else (term, _SUM if term[0] == "-" else _ATOM)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _combine(None, ast.Sub, _write(operand, terms))
        case ast.BinOp(left, operator, right) | ast.Compare(left, [operator], [right]):
            return _combine(_write(left, terms), type(operator), _write(right, terms))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            pieces = [_write(argument, terms) or ("0", _ATOM) for argument in arguments]
            return f"{_FUNCTIONS.get(name, name)}({', '.join(text for text, _ in pieces)})", _ATOM
    raise TypeError(f"A formula cannot display {ast.unparse(node)}")


def _combine(left: _Piece, operator: type, right: _Piece) -> _Piece:
    sign, binding = _OPERATORS[operator]
    if binding == _COMPARISON:
        left, right = left or ("0", _ATOM), right or ("0", _ATOM)
    if left and right:
        # Excel and Python disagree on a^b^c, so a power brackets both its sides.
        first = _bracket(left, binding + (operator is ast.Pow))
        return f"{first}{sign}{_bracket(right, binding + 1)}", binding
    if binding != _SUM:
        return None
    if right and operator is ast.Sub:
        # They disagree on -a^2 too.
        return f"-{_bracket(right, _ATOM)}", _SUM
    return left or right


def _bracket(piece: tuple[str, int], least_binding: int) -> str:
    text, binding = piece
    return text if binding >= least_binding else f"({text})"
