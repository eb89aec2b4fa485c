"""Step 3: the days that a fit means. `_reading` is the way in."""
