"""Looks at any bank: statistics, lexicon, search, scoring, drawing and export."""
