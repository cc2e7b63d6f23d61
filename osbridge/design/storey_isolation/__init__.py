"""Isolation of a building by its first storey, after Gagliardi (2012). Each axis is one oscillator."""
