"""The ways in which treebanks and parsers write phrase-structure trees."""
