"""What several tasks share, or a task and the Python API."""
