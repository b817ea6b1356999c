"""From a derivation to a logical form."""
