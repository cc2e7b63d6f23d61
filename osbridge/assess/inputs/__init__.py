"""What the results repeat of the input."""
