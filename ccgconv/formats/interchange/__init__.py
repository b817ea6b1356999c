"""The formats of other CCG tools. Each module reads one, and most write it too."""
