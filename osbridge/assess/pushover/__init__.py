"""Pushovers and imported curves: which to run, their targets, their checks and the safety index."""
