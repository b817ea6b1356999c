"""What `show` draws of a bank, its HTML page, and the review in that."""
