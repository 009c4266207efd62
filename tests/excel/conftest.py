import ctypes
import importlib
import sys
from unittest.mock import MagicMock

import pytest

from xlfrp import templates
from xlfrp.excel.workbooks import enable

PYWIN32 = """
    pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com
    win32com.client win32com.server win32com.server.dispatcher win32com.server.policy
    win32com.server.util
"""


@pytest.fixture(scope="session")
def template():
    return templates.build("flexure")


@pytest.fixture(scope="session")
def enabled_template(template):
    return enable(template)


@pytest.fixture(scope="module")
def server():
    """xlwings' own COM server object, as the DLL hands it to VBA. Only pywin32 is stood in for."""
    import xlwings

    if sys.platform == "win32":
        yield xlwings.com_server.XLPython()
        return
    with pytest.MonkeyPatch.context() as patch:
        for name in PYWIN32.split():
            patch.setitem(sys.modules, name, MagicMock())
        sys.modules["pywintypes"].TimeType = type("TimeType", (), {})
        sys.modules["pythoncom"].__file__ = "pythoncom.dll"
        sys.modules["win32com"].server.util.unwrap.side_effect = ValueError
        for name in ("oledll", "windll", "PyDLL"):
            patch.setattr(ctypes, name, MagicMock(), raising=False)
        windows, udfs, com_server = (
            importlib.import_module(f"xlwings.{name}")
            for name in ("_xlwindows", "udfs", "com_server")
        )
        # What xlwings does on import when it finds Windows.
        engines = xlwings.main.Engines()
        engines.add(xlwings.Engine(impl=windows.engine))
        patch.setattr(xlwings, "engines", engines)
        for name in ("func", "arg", "ret"):
            patch.setattr(xlwings, name, getattr(udfs, f"xl{name}"))
        sys.modules.pop("xlfrp.excel.udfs", None)
        udfs.udf_modules.clear()
        yield com_server.XLPython()


@pytest.fixture(scope="module")
def solves():
    """The names of the calculations solved so far."""
    from xlfrp.functions import solving

    solved, solve = [], solving.Result

    def counting(calculation, members):
        solved.append(calculation.name)
        return solve(calculation, members)

    solving._solve.cache_clear()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(solving, "Result", counting)
        yield solved
