"""The VBA source that a workbook needs: fixed modules, and two derived from the catalogue."""

import re
import unicodedata
from importlib.resources import files

from xlfrp.excel.protocol import PROTOCOL
from xlfrp.functions import CATALOGUE, WorksheetFunction
from xlfrp.functions.declaration import INPUTS_HELP

# It tells our modules from a firm's own, so it must never change.
MARKER = '\' Written by xlfrp. "xlfrp enable" replaces this module, so do not edit it.'

_LONGEST_HELP = 255
_USER_DEFINED_CATEGORY = 14
_OMITTED = -2147352572  # what xlwings takes for an argument left out
# VBA's reserved identifiers, and the names that a wrapper itself uses.
_RESERVED = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur
    cdate cdbl cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar cverr
    date debug decimal declare dim do doevents double each else elseif empty end endif enum eqv
    erase event exit false fix for friend function get global gosub goto if imp implements in input
    inputb int integer is lbound len lenb let like local lock long longlong longptr loop lset me mod
    new next not nothing null on open option optional or paramarray preserve print private pset
    public put raiseevent redim rem resume return rset scale seek select set sgn shared single spc
    static stop string sub tab then to true type typeof ubound unlock until variant wend while with
    withevents write xor error line mid inputs rest
"""


def modules(auto_open: bool = True) -> dict[str, str]:
    """The source of each module by name, in ASCII so that any code page can hold it."""
    sources = {"xlfrp_functions": _functions(auto_open), "xlfrp_catalogue": _catalogue()}
    for path in sorted(files("xlfrp.excel").joinpath("vba").iterdir(), key=lambda path: path.name):
        if path.name.endswith(".bas"):
            sources[path.name.removesuffix(".bas")] = path.read_text("ascii").splitlines()
    return {
        name: "\r\n".join([f'Attribute VB_Name = "{name}"', MARKER, *lines, ""])
        for name, lines in sources.items()
    }


def _functions(auto_open: bool) -> list[str]:
    lines = ["' The worksheet functions.", "Option Explicit"]
    for function in CATALOGUE.values():
        lines += ["", *_wrapper(function)]
    if auto_open:
        lines += ["", "Public Sub Auto_Open()", "    XlfrpDescribe", "End Sub"]
    return lines


def _wrapper(function: WorksheetFunction) -> list[str]:
    name, named = function.name, _named(function)
    declared = [f"{'Optional ' * optional}{each} As Variant" for each, _, optional in named]
    declared += ["ParamArray inputs() As Variant"] * function.takes_inputs
    optional_names = [each for each, _, optional in named if optional]
    # VBA cannot pass a ParamArray on, only a copy of it.
    rest = "inputs" if function.takes_inputs else "Array()"
    return [
        f"Public Function {name}({', '.join(declared)}) As Variant",
        # The wizard shows these even where no macro has run.
        f"Attribute {name}.VB_Description = {_quoted(_plain(function.summary)[:_LONGEST_HELP])}",
        f'Attribute {name}.VB_ProcData.VB_Invoke_Func = " \\n{_USER_DEFINED_CATEGORY}"',
        "    Dim rest As Variant",
        f"    rest = {rest}",
        *(f"    If IsMissing({each}) Then {each} = {_OMITTED}" for each in optional_names),
        f'    {name} = XlfrpCall("{name}", Array({", ".join(each for each, _, _ in named)}), rest)',
        "End Function",
    ]


def _named(function: WorksheetFunction) -> list[tuple[str, str, bool]]:
    """The parameters as VBA can declare them. Optional ones before inputs join the ParamArray."""
    taken = set(_RESERVED.split())
    named = []
    for name, description, optional in function.parameters:
        if not (optional and function.takes_inputs):
            while name.lower() in taken:
                name += "_"
            taken.add(name.lower())
            named.append((name, description, optional))
    return named


def _catalogue() -> list[str]:
    lines = [
        "' What this workbook knows of the functions.",
        "Option Explicit",
        "Option Private Module",
        "",
        f"Public Const XLFRP_PROTOCOL As Double = {PROTOCOL}",
        "",
        "Public Function XlfrpFunctionNames() As String",
        "    Dim known As String",
        *(f'    known = known & " {name}"' for name in CATALOGUE),
        "    XlfrpFunctionNames = known",
        "End Function",
        "",
        "Public Sub XlfrpDescribeEach()",
        "    Dim hints() As String",
    ]
    for function in CATALOGUE.values():
        hints = [hint for _, hint, _ in _named(function)] + [INPUTS_HELP] * function.takes_inputs
        lines += [f"    ReDim hints(1 To {len(hints)})"] * bool(hints)
        lines += [f"    hints({i}) = {_text(hint)}" for i, hint in enumerate(hints, 1)]
        arguments = (_text(function.name), _text(function.summary), "hints" if hints else "Empty")
        lines.append(f"    XlfrpDescribeOne {', '.join(arguments)}")
    return [*lines, "End Sub"]


def _text(text: str) -> str:
    """A VBA expression for help text, which may hold any character."""
    pieces = re.findall(r"[ -~]+|.", text[:_LONGEST_HELP]) or [""]
    return " & ".join(_quoted(each) if each.isascii() else f"ChrW({ord(each)})" for each in pieces)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).encode("ascii", "replace").decode()


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
