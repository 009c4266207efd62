import ast
import subprocess
import sys
from pathlib import Path

import pytest

import xlfrp

LAYERS = [
    "cli", "excel", "templates", "headless", "functions",
    "calculations", "codes", "mechanics", "core",
]  # fmt: skip
PACKAGE = Path(xlfrp.__file__).parent


def imported(path):
    """Every dotted name that a module imports, inside functions too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            above = path.relative_to(PACKAGE.parent).parts[: -node.level] if node.level else ()
            module = ".".join(filter(None, (*above, node.module)))
            yield from (f"{module}.{alias.name}" for alias in node.names)


def test_every_package_is_a_layer():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} <= set(LAYERS)


def test_imports_point_downward():
    upward = [
        f"{path.relative_to(PACKAGE)} imports {name}"
        for depth, layer in enumerate(LAYERS)
        for path in (PACKAGE / layer).rglob("*.py")
        for name in imported(path)
        for package, _, rest in [name.partition(".")]
        if package == "xlfrp"
        # The top-level package re-exports the calculations, so it stands just above them.
        and rest.partition(".")[0] not in LAYERS[depth:]
        and not (rest in (*xlfrp.__all__, "__version__", "") and depth < LAYERS.index("codes") - 1)
    ]
    assert upward == []


@pytest.mark.parametrize("module", ["xlfrp", "xlfrp.functions"])
def test_importing_loads_no_library_but_numpy(module):
    script = (
        f"import sys; before = set(sys.modules); import {module}; "
        "print(*{name.partition('.')[0] for name in set(sys.modules) - before})"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    loaded = {name for name in run.stdout.split() if not name.startswith("_")}
    assert loaded - sys.stdlib_module_names == {"numpy", "xlfrp"}
