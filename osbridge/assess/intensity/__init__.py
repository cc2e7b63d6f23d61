"""Time histories at rising intensities, and the fragility that they show."""
