"""Verbs: their phrases, their forms and their complements."""
