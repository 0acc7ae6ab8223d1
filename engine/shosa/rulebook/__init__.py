"""YAML packs compiled into a plan for each kind of structure."""
