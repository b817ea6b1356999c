"""The steps of the translation. `penn/translate.py` has their order."""
