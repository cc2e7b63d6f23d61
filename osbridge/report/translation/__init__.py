"""Giving each `Text` of a report in its language."""
