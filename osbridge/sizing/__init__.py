"""The search for the reinforcement and the braces that a model leaves to be chosen. It runs nothing itself."""
