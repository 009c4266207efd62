#!/bin/sh
# Installs xlfrp's command line for this user. bootstrap.py does the work: this file finds a Python.
for python in python3 python; do
    if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 6))' 2>/dev/null; then
        exec "$python" "$(dirname -- "$0")/bootstrap.py" "$@"
    fi
done
echo "Python was not found. Get 3.11 or later, then run this again:" >&2
echo "  macOS           https://www.python.org/downloads/macos/" >&2
echo "  Debian, Ubuntu  sudo apt install python3 python3-venv" >&2
echo "  Fedora          sudo dnf install python3" >&2
exit 2
