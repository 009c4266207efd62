"""Members that between them reach every step of every calculation.

A line in a module here puts a member through the tests in calculations/test_working.py.
"""

from importlib import import_module
from pkgutil import iter_modules

EXAMPLES = {
    name: example
    for module in iter_modules(__path__)
    for name, example in import_module(f"{__name__}.{module.name}").EXAMPLES.items()
}
