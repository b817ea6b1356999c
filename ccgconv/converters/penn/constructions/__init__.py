"""The rules for English trees, filed by construction. `reshape`, `infer` and `preprocess` say when each runs."""
