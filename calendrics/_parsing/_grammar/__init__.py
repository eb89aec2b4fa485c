"""Step 2: the forms that fit some tokens. `_parses` is the way in, and `_rules` has the forms."""
