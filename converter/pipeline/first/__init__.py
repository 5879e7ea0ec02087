"""First pass: reads every input into the index."""
