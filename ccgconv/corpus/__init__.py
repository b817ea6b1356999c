"""Runs a stage over a corpus, from input paths to finished files and a report."""
