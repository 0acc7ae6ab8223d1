"""The `shosa` command: typer commands and terminal views, with no engineering."""
