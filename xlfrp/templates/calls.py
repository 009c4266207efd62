"""The formulas through which a template reads a calculation."""

from typing import NamedTuple


class Calls(NamedTuple):
    calculation: str
    inputs: str = "Inputs"  # the arguments, as they stand in a formula

    def but(self, symbol: str, value: str | float) -> "Calls":
        """The same member with one input overridden."""
        typed = f'"{value}"' if isinstance(value, str) else value
        return self._replace(inputs=f'{self.inputs},"{symbol}",{typed}')

    def value(self, symbol: str) -> str:
        """With "x or y", x where the working has it and y elsewhere."""
        first, _, otherwise = symbol.partition(" or ")
        name = f'"{first}"'
        if otherwise:
            name = f'IF(COUNTIF(working_symbols,{name})=0,"{otherwise}",{name})'
        return f'FRP_VALUE("{self.calculation}",{name},{self.inputs})'

    @property
    def report(self) -> str:
        return f'FRP_REPORT("{self.calculation}",{self.inputs})'

    @property
    def message(self) -> str:
        return f'FRP_MESSAGE("{self.calculation}",{self.inputs})'
