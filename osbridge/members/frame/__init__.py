"""Columns, beams and their joints. What a member is made of lies in its `CrossSection`."""
