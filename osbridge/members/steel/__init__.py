"""What steel frames and braces share."""
