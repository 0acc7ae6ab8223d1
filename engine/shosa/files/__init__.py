"""Reading and writing the files that users have, with no knowledge of rules."""
