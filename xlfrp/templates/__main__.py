"""Write every template into a folder: `python -m xlfrp.templates workbooks`."""

import sys
from pathlib import Path

from xlfrp.templates import TEMPLATES, build

if __name__ == "__main__":
    for name in sys.argv[2:] or TEMPLATES:
        Path(sys.argv[1], f"{name}.xlsx").write_bytes(build(name))
