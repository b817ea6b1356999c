"""The work of `train`: what to learn, reading the bank, and writing the model."""
