"""Integers only. Start at `_counting.py`, the day count of cal."""
