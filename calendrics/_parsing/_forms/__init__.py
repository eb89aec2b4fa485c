"""Step 2: the forms that fit some tokens. `_fitting` is the way in, and `_table` has the forms."""
