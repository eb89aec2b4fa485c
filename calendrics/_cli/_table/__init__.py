"""`--table`: a copy of a CSV file, with what each row's date means. `_copy` is the way in."""
