"""Finds the input files, in folders and in archives."""
