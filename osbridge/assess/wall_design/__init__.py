"""What the two methods of wall design share, the displacement-based checks, and the choice of steel."""
