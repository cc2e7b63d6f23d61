"""What the two methods of wall design share, and the displacement-based checks."""
