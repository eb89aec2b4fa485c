"""Text to values. The reader accepts only the forms that are listed, and decides once.

    "Die Martis, 30 Januarii, 1648"
1.  _tokens     numbers, words and separators, each with all its meanings from `_vocabulary`
    a filler, a Tuesday, a short number, a Latin January, a year
2.  _fitting    every way in which the rows of `_forms` fit those kinds
    one end: its weekday, day, month and year are the tokens 2, 4, 6 and 8
3.  _readings   for each fit, the days that it means, or why it is impossible
    30 January 1649, if the year began on 25 March
4.  _verdict    one answer, a cover of several, or the error

Step 1 begins with `_signs`, for what turns on letter case or on neighbours, such as a time of day.

Step 2 has `_notation` to load the table, `_search` to try its rows, and `_passing` for the tokens
that no row mentions. `_kinds` is the legend of the table.

Step 3 fills in a `_written` end, and takes it through `_numbers`, `_short_years`, `_double_days`,
`_borrowing`, `_spans` and `_days`. Last, `_within` holds it to the caller's years.

`_reader` is the one door to all this, and `_parse` has the public functions.

A new form is a row in `_forms`, and a new word is an entry in `_languages/_words`.
"""
