"""The ultimate check under gravity, and its index ζV."""
