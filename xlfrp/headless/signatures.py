"""How Excel's built-in functions treat ranges.

A function listed nowhere here is calculated on single values only, and refuses a range.
"""

from collections.abc import Container


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_ALL = range(255)

# Given a range, these work on each cell in an array formula, and intersect in an ordinary one.
ELEMENTWISE = _words(
    """ABS ACOS ASIN ATAN ATAN2 CEILING CHAR CHOOSE CONCATENATE COS COSH DEGREES EXACT EXP FIND
    FLOOR IF IFERROR IFNA INT ISBLANK ISERR ISERROR ISLOGICAL ISNA ISNONTEXT ISNUMBER ISTEXT LEFT
    LEN LN LOG LOG10 LOWER MID MOD NOT POWER RADIANS RIGHT ROUND ROUNDDOWN ROUNDUP SEARCH SIGN SIN
    SINH SQRT SUBSTITUTE TAN TANH TEXT TRIM TRUNC UPPER VALUE
    ACOSH ASINH ATANH DAY EVEN FACT MONTH ODD REPT YEAR"""
)

# The positions, from 0, at which a function takes a whole range.
RANGE_POSITIONS: dict[str, Container[int]] = {
    **dict.fromkeys(
        _words(
            """AND AVERAGE AVERAGEA COLUMN COLUMNS CONCAT CORREL COUNT COUNTA COUNTBLANK GEOMEAN
            INTERCEPT MAX MAXA MEDIAN MIN MINA OR PRODUCT ROW ROWS RSQ SLOPE STDEV STDEV.P STDEV.S
            STDEVP SUM SUMPRODUCT SUMSQ TEXTJOIN TRANSPOSE VAR VAR.P VAR.S VARP XOR
            AVEDEV COVAR COVARIANCE.P COVARIANCE.S DEVSQ HARMEAN MDETERM MINVERSE MMULT MODE
            MODE.SNGL PEARSON STEYX SUMX2MY2 SUMX2PY2 SUMXMY2"""
        ),
        _ALL,
    ),
    **dict.fromkeys(_words("COUNTIF INDEX LARGE OFFSET PERCENTILE QUARTILE SMALL SORT"), (0,)),
    **dict.fromkeys(_words("HLOOKUP MATCH RANK VLOOKUP XMATCH"), (1,)),
    **dict.fromkeys(_words("FORECAST FORECAST.LINEAR LOOKUP XLOOKUP"), (1, 2)),
    **dict.fromkeys(_words("AVERAGEIF SUMIF"), (0, 2)),
    **dict.fromkeys(_words("AVERAGEIFS MAXIFS MINIFS SUMIFS"), (0, *_ALL[1::2])),
    "COUNTIFS": _ALL[::2],
    **dict.fromkeys(_words("PERCENTILE.EXC PERCENTILE.INC QUARTILE.EXC QUARTILE.INC"), (0,)),
    **dict.fromkeys(_words("GROWTH TREND"), (0, 1, 2)),
    "LINEST": (0, 1),
    "NPV": _ALL[1:],
    "RANK.EQ": (1,),
    "FILTER": (0, 1),
    "UNIQUE": (0,),
}

# These calculate their range arguments as arrays even in an ordinary formula.
ARRAY_CALCULATING = _words(
    """CORREL COVAR COVARIANCE.P COVARIANCE.S FILTER FORECAST FORECAST.LINEAR GROWTH INDEX INTERCEPT
    LINEST LOOKUP MDETERM MINVERSE MMULT MODE MODE.SNGL PEARSON RSQ SLOPE SORT STEYX SUMPRODUCT
    SUMX2MY2 SUMX2PY2 SUMXMY2 TREND UNIQUE XLOOKUP XMATCH"""
)

# These may return several values when given single ones or ranges.
MAY_RETURN_ARRAY = _words(
    """COLUMN FILTER HSTACK INDEX MUNIT OFFSET RANDARRAY ROW SEQUENCE SORT TEXTSPLIT TRANSPOSE
    UNIQUE VSTACK XLOOKUP GROWTH LINEST MINVERSE MMULT TREND"""
)

# These make an array of the size that their first arguments give.
GENERATING = _words("RANDARRAY SEQUENCE")

CONDITIONAL = _words("AVERAGEIF AVERAGEIFS COUNTIF COUNTIFS MAXIFS MINIFS SUMIF SUMIFS")

# By the number that SUBTOTAL knows them by.
SUBTOTALS = {
    1: "AVERAGE", 2: "COUNT", 3: "COUNTA", 4: "MAX", 5: "MIN", 6: "PRODUCT",
    7: "STDEV", 8: "STDEVP", 9: "SUM", 10: "VAR", 11: "VARP",
}  # fmt: skip

# These also take unions, and references to several sheets.
TOTALS = frozenset(SUBTOTALS.values()) | _words("MEDIAN STDEV.P STDEV.S SUMSQ VAR.P VAR.S")

# These hand back one of their later arguments untouched, a range included.
SELECTING = _words("CHOOSE IF")

# These look at where a reference is, not at what it holds.
POSITIONAL = _words("COLUMN COLUMNS ROW ROWS")

# The positions at which a number is turned into text.
TEXT_POSITIONS: dict[str, Container[int]] = {
    **dict.fromkeys(_words("CONCAT CONCATENATE EXACT"), _ALL),
    **dict.fromkeys(_words("CODE LEFT LEN LOWER MID PROPER REPT RIGHT TRIM UPPER"), (0,)),
    **dict.fromkeys(_words("FIND SEARCH"), (0, 1)),
    "REPLACE": (0, 3),
    "SUBSTITUTE": (0, 1, 2),
    "TEXTJOIN": _ALL[2:],
}

# These give another value each time that they are calculated.
VOLATILE = _words("NOW RAND RANDARRAY RANDBETWEEN TODAY")

# These depend on cells or settings that a formula does not show, or the engine gets them wrong.
REFUSED = _words(
    "AGGREGATE CELL CONVERT EXPAND FORMULATEXT INDIRECT INFO ISFORMULA LAMBDA MAKEARRAY TYPE"
)
