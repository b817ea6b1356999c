"""`export --format dataset`: a bank in splits, as JSON Lines and CoNLL-U, with its categories and a data card."""
