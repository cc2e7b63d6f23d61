"""Force-based design: the checks of walls and frames under a linear analysis."""

ANALYSIS = "force_based"
"""Its name in checks and in the summary."""
