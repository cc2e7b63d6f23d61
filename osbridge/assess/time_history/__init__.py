"""Time histories: which to run, in what steps, and their checks."""
