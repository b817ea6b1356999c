"""The kinds of clause."""
