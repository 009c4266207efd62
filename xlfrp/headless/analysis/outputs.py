"""Run the analyses of one beam, and turn them into a summary and files."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from xlfrp import __version__
from xlfrp.codes.aci440_2r import flexure as aci
from xlfrp.core.errors import NoSolutionError
from xlfrp.core.result import Result, only_evaluation
from xlfrp.core.words import quantity
from xlfrp.headless.analysis.pictures import Pictures, chart
from xlfrp.headless.analysis.units import Units
from xlfrp.mechanics.plane_stress import failure, sustained
from xlfrp.mechanics.plane_stress.beam import Beam
from xlfrp.mechanics.plane_stress.failure import Progress, Response
from xlfrp.mechanics.plane_stress.grid import Array

FILES = (
    "summary.txt", "load-deflection.csv", "load-deflection.png", "history.csv", "history.png",
    "cracks.png", "concrete.png", "bars.png", "frp.png",
)  # fmt: skip

_CAUTION = (
    "This predicts a test: it has no safety factors, and is not a design. The model has been "
    "well above some tested loads: see the validation page."
)


@dataclass
class Outcome:
    summary: list[str]
    files: dict[str, bytes]
    converged: bool = True


class Analysis:
    def __init__(self, described: Result) -> None:
        self._described = described
        self._member = only_evaluation(described)
        self._units = Units(self._member.in_units_asked)
        # Raises if any input is wrong, before minutes are spent.
        self._member.read(*self._member.procedure.targets)
        self._beam: Beam = self._member.read("beam")[0]

    def run(self, progress: Progress) -> Outcome:
        outcome = Outcome([self._loading()], {})
        for stage in (self._to_failure, self._through_time):
            try:
                stage(outcome, progress)
            except NoSolutionError as error:
                outcome.summary.append(f"NOT CONVERGED. {error}")
                outcome.converged = False
        outcome.summary += [*self._described.warnings(), _CAUTION]
        lines = [f"Plane-stress analysis by xlfrp {__version__}", *outcome.summary, *self._inputs()]
        outcome.files["summary.txt"] = ("\n".join(lines) + "\n").encode()
        return outcome

    def _to_failure(self, outcome: Outcome, progress: Progress) -> None:
        response = failure.to_failure(self._beam, progress)
        loads = self._column("load", "kN", np.array(response.loads) / 1000)
        deflections = self._column("deflection", "mm", np.array(response.deflections))
        title = (
            "Load against deflection"
            if response.peak_load
            else "Stopped before failure: no peak load"
        )
        outcome.files["load-deflection.csv"] = _csv(loads, deflections)
        outcome.files["load-deflection.png"] = chart(
            title, (deflections[0], loads[0]), deflections[1], loads[1]
        )
        outcome.files |= Pictures(response, self._units).all()
        outcome.summary += self._findings(response)

    def _findings(self, response: Response) -> list[str]:
        peak, beam = response.peak, self._beam
        load = self._units.shown(peak.load / 1000, "kN")
        if response.ending == failure.NOT_CONVERGED:
            last = self._units.shown(response.deflections[-1], "mm")
            raise NoSolutionError(
                f"No equilibrium was found beyond {last}. "
                f"The highest load in equilibrium, {load}, is not the failure load. "
                "Try another n_elements."
            )
        if response.mode is None:
            return [f"No failure: at the limit on deflection it carried {load}, with no yield."]
        lever = beam.a or beam.L / (2 if beam.is_cantilever else 4)
        halves = 1 if beam.is_cantilever else 2
        moment = (peak.load * lever / halves + beam.g * beam.L**2 / (2 * halves**2)) / 1e6
        shear = (peak.load + beam.g * beam.L) / halves / 1000
        lines = [
            f"Peak load: {load}, at a deflection of {self._units.shown(peak.deflection, 'mm')}",
            f"Greatest moment then, with that of g: {self._units.shown(moment, 'kNm')}",
            f"Greatest shear: {self._units.shown(shear, 'kN')}",
            f"Failure mode: {response.mode}",
        ]
        if response.ending == failure.LIMIT:
            lines.append("It was stopped at the limit on deflection, before the load had fallen.")
        return [*lines, *self._debonding(response)]

    def _debonding(self, response: Response) -> Iterator[str]:
        if not self._beam.soffit:
            return
        frp = self._beam.soffit.frp
        strain = aci.eps_fd(self._beam.concrete.f_c, frp.E, frp.thickness, frp.f_u / frp.E)
        beyond = np.flatnonzero(np.array(response.soffit_stresses) > frp.E * strain)
        if len(beyond):
            load = self._units.shown(max(response.loads[: beyond[0]]) / 1000, "kN")
            yield (
                f"Warning (debonding): above {load} the soffit's FRP passes the strain at which "
                f"ACI 440.2R expects it to debond, {strain:.4f}. Smeared cracks can miss that."
            )

    def _through_time(self, outcome: Outcome, progress: Progress) -> None:
        if "ageing" not in self._member.procedure.rules:
            if self._member.procedure.any_given("t", "RH", "phi_creep"):
                outcome.summary.append("There is no history through time: give F_at, to hold.")
            return
        F_at, ageing = self._member.read("F_at", "ageing")
        history = sustained.through_time(self._beam, 1000 * F_at, ageing, progress)
        ages = self._column("age", "days", history.ages)
        deflections = self._column("deflection", "mm", history.deflections)
        outcome.files["history.csv"] = _csv(ages, deflections)
        outcome.files["history.png"] = chart(
            "Deflection against time", (ages[0], deflections[0]), ages[1], deflections[1], True
        )
        first, last = (self._units.shown(history.deflections[index], "mm") for index in (0, -1))
        outcome.summary.append(
            f"With g and {self._units.shown(F_at, 'kN')} held: {first} at once, "
            f"and {last} at the age t. Just above cracking the model is far too stiff."
        )

    def _loading(self) -> str:
        beam = self._beam
        pattern = "a uniform load"
        if beam.a:
            count = "one point load" if beam.is_cantilever else "two equal point loads"
            pattern = f"{count} at a = {self._units.shown(beam.a, 'mm')}"
        return (
            f"Loads are the total added to g = {self._units.shown(beam.g, 'kN/m')}, as {pattern}."
        )

    def _inputs(self) -> Iterator[str]:
        procedure = self._member.procedure
        read = procedure.leading_to(procedure.targets) - set(procedure.rules)
        yield "\nInputs"
        for symbol in sorted(filter(procedure.given, read), key=str.casefold):
            yield f"  {symbol} = {quantity(self._described[symbol], self._member.unit(symbol))}"
        yield "Any other input on the sheet, such as a design action or end_wraps, is not used."
        yield "\nDefaults and working"
        for step in self._described.steps():
            assert isinstance(step.value, float | str)
            value = quantity(step.value, step.unit)
            yield f"  {step.symbol} = {value}: {step.description}; {step.formula} [{step.source}]"

    def _column(self, name: str, unit: str, values: Array) -> tuple[str, Array]:
        return f"{name} [{self._units.asked(unit)}]", self._units.converted(values, unit)


def _csv(*columns: tuple[str, Array]) -> bytes:
    headers, values = zip(*columns, strict=True)
    rows = (",".join(f"{value:.6g}" for value in row) for row in zip(*values, strict=True))
    return "\n".join([",".join(headers), *rows, ""]).encode()
