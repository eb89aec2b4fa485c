"""The kinds of written year. Each is a `YearExpr`, which says what runs of days it may mean.

- `_numbered`: 1700, 44 BC, 1731/2 and 17??, under any start of the year
- `_incomplete`: '52, or no year at all, which `within` must complete
- `_regnal`: 12 Edw. III
"""
