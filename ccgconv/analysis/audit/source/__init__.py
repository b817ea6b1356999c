"""Holds a bank against the treebank that it was made from."""
