"""CNR-DT 200 R1/2013: externally bonded FRP."""
