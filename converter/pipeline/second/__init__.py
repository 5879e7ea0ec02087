"""Second pass: maps what the index has placed, and writes the output and the report."""
