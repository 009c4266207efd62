"""Run the wrappers in LibreOffice Basic, with a Python object standing in for Windows."""

import os
import re
import signal
import subprocess
import time
from pathlib import Path

from com_values import OMITTED
from pyopenvba import ExcelFile
from pyopenvba.vba import VBAModuleKind

BASIC = Path(__file__).parent / "excel" / "basic"
PATIENCE = 120  # seconds of silence; Basic waits for ever at a fault

_PROFILE = {
    "registrymodifications.xcu": """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted">
<value>true</value></prop></item></oor:items>""",
    "basic/script.xlc": """<library:libraries xmlns:library="http://openoffice.org/2000/library">
<library:library library:name="Standard" library:link="false"/></library:libraries>""",
    "basic/Standard/script.xlb": """<library:library library:name="Standard"
xmlns:library="http://openoffice.org/2000/library"><library:element library:name="Start"/>
</library:library>""",
    "basic/Standard/Start.xba": """<script:module xmlns:script="http://openoffice.org/2000/script"
script:name="Start" script:language="StarBasic">Sub Main
    Dim options(0) As New com.sun.star.beans.PropertyValue
    On Error GoTo Finish
    options(0).Name = "MacroExecutionMode"
    options(0).Value = com.sun.star.document.MacroExecMode.ALWAYS_EXECUTE_NO_WARN
    book = StarDesktop.loadComponentFromURL("{book}", "_blank", 0, options())
    macro = "vnd.sun.star.script:VBAProject.steps.RunSteps?language=Basic&amp;location=document"
    book.getScriptProvider().getScript(macro).invoke(Array(book), Array(), Array())
Finish:
    StarDesktop.terminate()
End Sub</script:module>""",
}


class VbaError(int):
    """An error value in Basic, by its number."""

    def __eq__(self, other):
        return isinstance(other, VbaError) and int(self) == int(other)

    def __repr__(self):
        return f"CVErr({int(self)})"


def run(soffice, folder, workbook, steps, windows):
    """Run these lines of Basic in the workbook. `Bridge(name, …)` calls a method of `windows`."""
    book = folder / "book.xlsm"
    book.write_bytes(workbook)
    _stand_in(book, folder, steps)
    for name, content in _PROFILE.items():
        path = folder / "profile" / "user" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content.replace("{book}", book.as_uri()))
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--norestore", "macro:///Standard.Start.Main"]
    with subprocess.Popen(command, start_new_session=True) as office:
        try:
            _serve(office, folder, windows)
        finally:
            if office.poll() is None:
                os.killpg(office.pid, signal.SIGKILL)


def _stand_in(path, folder, steps):
    with ExcelFile(path) as book:
        source = book.get_module("xlfrp_python")
        # LibreOffice has no conditional compilation, so take the branches of 64-bit Windows.
        source = re.sub(r"#If Win64 Then(.*?)#Else.*?#End If", r"\1", source, flags=re.S)
        source = re.sub(r"#If Mac Then.*?#Else(.*?)#End If", r"\1", source, flags=re.S)
        source = re.sub(r"Private Declare .*", "", source)
        source = source.replace("CreateObject(", "StandInObject(").replace(".Close", ".Shut")
        source = re.sub(r"\bTimer\b", "StandInTimer()", source)
        book.set_module("xlfrp_python", source + _basic("windows.bas"))
        # Older releases have no Value2. For numbers and text, Value is the same.
        book.set_module("xlfrp_calls", book.get_module("xlfrp_calls").replace(".Value2", ".Value"))
        project = book.vba_project()
        project.add_module("StandIn", _basic("StandIn.cls"), kind=VBAModuleKind.other)
        project.add_module("bridging", _basic("bridge.bas").replace("{folder}", str(folder)))
        lines = ["Sub RunSteps(book)", "On Error GoTo Failed", *steps, 'Bridge "end", Array("")']
        lines += [
            "Exit Sub",
            "Failed:",
            'Bridge "end", Array(Erl & ": " & Err.Description)',
            "End Sub",
            "",
        ]
        project.add_module("steps", "\r\n".join(lines))
        book.save()


def _basic(name):
    return (BASIC / name).read_text().replace("\n", "\r\n")


def _serve(office, folder, windows):
    request, heard = folder / "request", time.monotonic()
    while office.poll() is None and time.monotonic() - heard < PATIENCE:
        if not (request.exists() and request.read_bytes().endswith(b"\nover\n")):
            time.sleep(0.001)
            continue
        method, *lines, _ = request.read_text(encoding="utf-8").splitlines()
        request.unlink()
        remaining = iter(lines)
        arguments = [_decoded(line, remaining) for line in remaining]
        if method == "end":
            assert arguments == [""], f"Basic failed: {arguments[0]}"
            return
        try:
            reply = (True, getattr(windows, method)(*arguments))
        except ConnectionError as error:
            reply = (False, str(error))
        draft = folder / "answer"
        draft.write_text("\n".join(["L2", *_encoded(reply[0]), *_encoded(reply[1]), ""]), "utf-8")
        draft.rename(folder / "reply")
        heard = time.monotonic()
    raise AssertionError("LibreOffice stopped before the last step")


def _decoded(line, remaining):
    if line[0] == "L":
        return tuple(_decoded(next(remaining), remaining) for _ in range(int(line[1:])))
    if line[0] == "E":
        return VbaError(line[1:])
    kind, _, text = line[1:].partition(" ")
    readers = {"0": lambda _: None, "2": int, "3": int, "5": float, "8": str, "11": "True".__eq__}
    return readers[kind](text)


def as_com(value):
    """What pywin32 makes of a value from VBA."""
    if isinstance(value, tuple):
        return tuple(map(as_com, value))
    if isinstance(value, VbaError):
        return OMITTED if int(value) == 448 else 0x800A0000 - 2**32 + value
    return value


def _encoded(value):
    if isinstance(value, list) and isinstance(value[0], list):
        cells = (line for row in value for cell in row for line in _encoded(cell))
        return [f"T{len(value)} {len(value[0])}", *cells]
    if isinstance(value, list):
        return [f"L{len(value)}", *(line for cell in value for line in _encoded(cell))]
    kind = {str: "S", float: "D", int: "I", bool: "B", type(None): "N"}[type(value)]
    return [kind + re.sub(r"\r?\n", "<newline>", str(value))]
