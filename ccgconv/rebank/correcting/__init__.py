"""Finds the derivation that has what a person asks for, and is nearest to the old one."""
