"""Run one calculation on every member of a csv or xlsx schedule."""
