"""The analyses of CCGrebank (Honnibal, Curran and Bos), each as a rewrite of a CCGbank derivation."""
