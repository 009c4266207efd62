"""Run the command line as `python -m xlfrp`."""

from xlfrp.cli import main

raise SystemExit(main())
