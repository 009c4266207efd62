"""Compare a workbook's stored values with recalculated ones, and its formulas with a master's."""

from xlfrp.headless.verify.folders import find_workbooks, verify_files
from xlfrp.headless.verify.master import Master, read_master
from xlfrp.headless.verify.report import Finding, Kind, Report
from xlfrp.headless.verify.values import Tolerance
from xlfrp.headless.verify.verifier import Verifier

__all__ = [
    "Finding",
    "Kind",
    "Master",
    "Report",
    "Tolerance",
    "Verifier",
    "find_workbooks",
    "read_master",
    "verify_files",
]
