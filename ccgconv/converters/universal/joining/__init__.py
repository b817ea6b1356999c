"""Joins each word to its dependants, one at a time, to make its phrase."""
