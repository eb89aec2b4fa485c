"""Step 1: from a text to its tokens. `_splitting` is the way in, and `_kinds` the legend."""
