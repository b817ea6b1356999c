"""The version of ccgconv."""

__version__ = "0.3.0"
