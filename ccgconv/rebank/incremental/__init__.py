"""Other derivations with the same categories and dependencies: normal-form, left-branching and revealing."""
