"""The inside of noun phrases."""
