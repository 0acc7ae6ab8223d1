"""Judging someone else's printed numbers, step by step, from the rules alone."""
