"""Verdicts and the reasons for them, read back from an evaluation."""
