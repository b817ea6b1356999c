"""Taggers and parsers on a pretrained encoder. Only `training/` needs torch."""
