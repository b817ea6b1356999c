"""What the models share: features, the linear learner and the model file."""
