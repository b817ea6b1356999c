"""A bank's folder: what it holds, and how a run changes it as a whole."""
