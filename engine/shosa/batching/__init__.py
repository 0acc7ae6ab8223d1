"""One case over many rows: a table, a parameter study, or a search for what passes."""
