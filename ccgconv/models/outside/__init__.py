"""Other people's dependency parsers, whose trees `convert` can take. Each library is imported only to load a model."""
