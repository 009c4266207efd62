"""Members reinforced with FRP bars."""
