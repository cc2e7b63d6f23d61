"""The rules in which editions differ, one module for each field."""
