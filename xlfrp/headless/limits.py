"""The largest workbook that xlfrp reads. Each limit is far above a calculation sheet's needs."""

MEGABYTE = 1_000_000

FILE_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 300 * MEGABYTE  # all the parts of a workbook together
PARTS = 10_000
CELLS = 2_000_000  # that hold a value or a formula
XML_ELEMENTS = 8_000_000  # in one part, as a parsed element takes far more room than its text
RANGE_CELLS = 2_000_000  # in one range or calculated array

FORMULA_TERMS = 20_000  # with its defined names written out

# Excel's own limits.
FORMULA_CHARACTERS = 8_192
TEXT_CHARACTERS = 32_767
