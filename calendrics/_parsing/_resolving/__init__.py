"""Step 3: the days that a fit means. `_plans` is the way in."""
