"""Runs a stage over a corpus: finding files, workers, progress, atomic output and the report."""
