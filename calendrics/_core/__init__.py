"""The calendar arithmetic, on integers only. Start at `_counting.py`, the day count of cal."""
