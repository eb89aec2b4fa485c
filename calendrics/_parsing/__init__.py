"""Text to values. `_parse` has the public functions, and `_reading` takes a text through these:

_folding      "Die Martis, 30 Januarii, 1648"  ->  plain lower case
_tokens       numbers, words and symbols, each with the separators before it
_fields       what each word means, by `_vocabulary`: a Tuesday, a number, January, a number
_roles        which number is which: a `Written` of year 1648, month 1, day 30
_resolve      dual years, marks, the start of the year, the weekday: Date(1649, 1, 30)

`_fields` and `_roles` leave the details of numbers to `_numerals` and `_years`. `_double_days`
reads two labels of one day. `_qualifiers` is the grammar around all that: `_links` cuts a range in
two, `_ranges` completes each half from the other, and `_ends` makes the `When`.

A new word belongs in `_languages`, and a new order of fields in `_roles`.
"""
