"""The ways a calculation can refuse to give a number."""


class XlfrpError(ValueError):
    """A failure whose message names its cause. `code` is the Excel error that shows it."""

    code = "#VALUE!"


class InputError(XlfrpError):
    """An input is missing, impossible or ambiguous."""


class NoSolutionError(XlfrpError):
    """The inputs are sound, but nothing satisfies them."""

    code = "#NUM!"
