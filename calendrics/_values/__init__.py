"""The immutable values that wrap the day count, and their own text forms."""
