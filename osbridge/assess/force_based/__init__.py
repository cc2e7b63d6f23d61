"""Force-based design: the checks of walls and frames under a linear analysis."""
