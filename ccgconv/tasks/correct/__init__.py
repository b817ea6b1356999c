"""Applies a file of corrections, for `correct` and for `convert --corrections`."""
