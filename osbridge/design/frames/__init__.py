"""The force-based design of concrete frames: their rules, and the steel that meets them."""
