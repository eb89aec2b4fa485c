"""`--table`, which copies a CSV file and adds columns that say what each row's date means.

Start at `_copy.write_table`. `_csv_file` finds the file's layout, `_cells` turns a date into the
added cells, and `_findings` collects the warnings that are printed at the end.
"""
