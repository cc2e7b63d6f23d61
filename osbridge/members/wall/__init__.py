"""Reinforced concrete cantilever walls."""
