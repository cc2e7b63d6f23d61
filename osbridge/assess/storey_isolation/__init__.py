"""The checks and results of storey isolation."""
