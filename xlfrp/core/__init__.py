"""What every layer shares: symbols, units, the input reader, steps and results."""
