"""A plan run on numpy arrays, for one case or many rows."""
