"""The steps on the dependency tree, which give each word its role and mark the gaps."""
