"""The formulas through which a template reads a calculation."""

from typing import NamedTuple


class Calls(NamedTuple):
    calculation: str
    inputs: str = "Inputs"  # the arguments, as they stand in a formula

    def value(self, symbol: str) -> str:
        return f'FRP_VALUE("{self.calculation}","{symbol}",{self.inputs})'

    @property
    def report(self) -> str:
        return f'FRP_REPORT("{self.calculation}",{self.inputs})'

    @property
    def message(self) -> str:
        return f'FRP_MESSAGE("{self.calculation}",{self.inputs})'
