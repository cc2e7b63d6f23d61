"""Unreinforced masonry walls, as equivalent frames."""
