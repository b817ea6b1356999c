"""The work of `show` that needs more than one sentence: the HTML page, and the review in it."""
