"""Decodes text, and reads and writes the file formats."""
