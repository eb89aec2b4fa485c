"""Months and years as lists and grids."""

from calendrics.formatting._grids import date_grid, day_list, month_grid, year_grid

__all__ = ["date_grid", "day_list", "month_grid", "year_grid"]
