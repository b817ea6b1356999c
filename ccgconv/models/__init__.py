"""The supertagger and the parsers. They need the extra `ccgconv[models]`, and no converter loads them."""
