"""Adds noun phrase brackets to a derivation, after Vadas and Curran (2008). See `steps`."""
