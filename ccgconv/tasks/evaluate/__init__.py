"""`eval`: reads both sides, pairs their sentences, and scores each pair."""
