"""Gives a tree of Universal Dependencies the analyses of CCGbank. `steps.py` has the outline."""
