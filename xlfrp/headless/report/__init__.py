"""A printable calculation report of a recalculated workbook, as one HTML file."""

from xlfrp.headless.report.document import html_report

__all__ = ["html_report"]
