"""Step 3: the days that a parse means. `_plans` takes each parse through the rest.

- `_making`: the captures become a `DateExpr`: a kind of year, and a kind of day
- `_completing`: `within` gives a short or a missing year in full
- `_borrowing`: each date of a range takes what it lacks from its neighbour
- `_candidates`: the year's runs (`_years`) are intersected with the day (`_days`)
- `_narrowing`: a weekday, `within` and the like rule candidates out
- `_clauses`: the dates become one `When`
"""
