"""Categories: the type, its parser, and its indices and hats."""
