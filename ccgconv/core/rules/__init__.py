"""The rules that license the steps of a derivation."""
