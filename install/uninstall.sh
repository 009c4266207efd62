#!/bin/sh
# Removes what install.sh installed.
exec sh "$(dirname -- "$0")/install.sh" --uninstall "$@"
