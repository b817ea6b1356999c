"""The tagger, for categories, parts of speech or entities."""
