"""The linguistic tables of `grammars/`, and a user's changes to them. `lookup` is how the stages read them."""
