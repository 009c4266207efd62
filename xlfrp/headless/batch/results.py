"""Solve every member, and gather the results column by column."""

import sys
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xlfrp.core.calculation import Calculation, Plan
from xlfrp.core.errors import InputError
from xlfrp.core.evaluation import Evaluation
from xlfrp.core.members import Batch, Members
from xlfrp.functions import CATALOGUE

ERROR = "ERROR"
CONCLUSION = ("governing", "u_max", "verdict")
MESSAGE, LEGEND = "message", "result units"

# Wanted wherever the working has them.
_COMPANIONS = ("M_Rd", "V_Rd", "M_n", "V_n", "mode")

Results = dict[str, NDArray[Any]]  # by header; None where a member has no value


def solve_all(calculation: Calculation, members: Members, chosen: Sequence[str]) -> Results:
    refused = {member: " ".join(reasons) for member, reasons in members.refusals.items()}
    planned: list[tuple[Batch, Plan]] = []
    for batch in members.batches():
        try:
            planned.append((batch, calculation.plan(batch)))
        except InputError as error:
            refused |= dict.fromkeys(batch.members.tolist(), str(error))
    plans = list(dict.fromkeys(plan for _, plan in planned))
    asked = [_spelling(name, plans) for name in chosen]
    symbols = dict.fromkeys(asked or _main_results(calculation, plans))
    # Under an input's own name, a result would pass for something that was typed.
    headers = {
        symbol: f"{symbol}_used" if symbol in calculation.inputs else symbol
        for symbol in symbols
        if symbol not in CONCLUSION
    }
    shown = headers | {symbol: symbol for symbol in CONCLUSION}
    count = members.count or 1
    columns = {header: np.full(count, None) for header in (*shown.values(), MESSAGE, LEGEND)}
    columns["verdict"][:] = ERROR
    columns[MESSAGE][list(refused)] = np.array(list(refused.values()), dtype=object)
    columns[LEGEND][:] = ", ".join(headers.values())
    # Not a Result, which would hold every member's whole working at once.
    for batch, plan in planned:
        evaluation = Evaluation(plan.procedure, batch.values)
        known = [s for s in shown if s in plan.procedure.rules or s in calculation.inputs]
        for symbol in known:
            if (values := evaluation.result(symbol)) is not None:
                sound = np.broadcast_to(~evaluation.outcome(symbol).failed(), batch.members.shape)
                values = np.broadcast_to(values, sound.shape)
                columns[shown[symbol]][batch.members[sound]] = values[sound]
        explained = [*plan.procedure.targets, *(symbol for symbol in asked if symbol in known)]
        for index, message in _messages(evaluation, explained, len(batch.members)).items():
            columns[MESSAGE][batch.members[index]] = message
        units = {symbol: evaluation.unit(symbol) for symbol in known}
        columns[LEGEND][batch.members] = ", ".join(
            f"{header} [{units[symbol]}]" if units.get(symbol) else header
            for symbol, header in headers.items()
        )
    return columns


def _spelling(name: str, plans: list[Plan]) -> str:
    errors = []
    for plan in plans:
        try:
            return plan.symbol(name)
        except InputError as error:
            errors.append(error)
    if errors:
        raise InputError(f"--result: {errors[0]}")
    return name


def _main_results(calculation: Calculation, plans: list[Plan]) -> list[str]:
    """What its worksheet functions return, or else what it reports; then each utilisation."""
    main = [f.symbol for f in CATALOGUE.values() if f.calculation == calculation.name and f.symbol]
    if not plans:
        return main
    checks = [check for plan in plans for check in plan.procedure.criteria]
    if not main:
        main = [check.limit for check in checks]
        main += [symbol for plan in plans for symbol in plan.procedure.targets]
    steps = {rule.symbol for plan in plans for rule in plan.steps}
    utilisations = [f"u_{check.name}" for check in checks]
    return [symbol for symbol in (*main, *_COMPANIONS, *utilisations) if symbol in steps]


def _messages(evaluation: Evaluation, symbols: list[str], count: int) -> dict[int, str]:
    """As `Result.message`, but visiting only the members that have one."""
    faults = {fault: None for symbol in symbols for fault in evaluation.outcome(symbol).faults}
    causes = [(fault.members, fault.message) for fault in faults]
    procedure = evaluation.procedure
    for name in procedure.warnings_on(symbol for symbol in symbols if symbol != "verdict"):
        outcome = evaluation.outcome(name)
        if outcome.value is not None:
            raised = np.logical_and(outcome.value, ~outcome.failed())
            causes.append((raised, procedure.warnings[name].message))
    sentences: dict[int, dict[str, None]] = defaultdict(dict)
    for concerned, text in causes:
        for member in np.flatnonzero(np.broadcast_to(concerned, count)).tolist():
            sentences[member][evaluation.fill_in(text, member) if "{" in text else text] = None
    # Most members of a long schedule share one message, which is then stored once.
    return {member: sys.intern(" ".join(each)) for member, each in sentences.items()}
