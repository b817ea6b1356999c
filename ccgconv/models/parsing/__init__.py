"""The generative and the discriminative CCG parser, and their chart."""
