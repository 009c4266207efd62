"""The exit codes that every command shares."""

ALL_WELL = 0
NOT_OK = 1  # a check fails, a cell is in error, or something differs
UNUSABLE = 2  # a file or the call cannot be used
