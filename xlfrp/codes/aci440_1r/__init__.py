"""ACI 440.1R-15: concrete reinforced with FRP bars."""
