"""From a tree to a derivation. The three converters share the modules beside them, and nothing of each other."""
