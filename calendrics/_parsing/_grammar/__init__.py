"""Step 2: the ways in which the rules match the tokens. Start at `_parses`, and see `_rules`."""
