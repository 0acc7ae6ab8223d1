"""A design's inputs, read and validated against a plan."""
