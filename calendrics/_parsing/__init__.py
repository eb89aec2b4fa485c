"""Text to values. The parser accepts only the forms that are listed, and decides once.

    "Die Martis, 30 Januarii, 1648"
1.  _tokens     numbers, words and separators, each with all that it can mean
    a filler, a Tuesday, a short number, a Latin January, a year
2.  _grammar      every way in which the rules of the table fit those kinds
    one end: its weekday, day, month and year are the tokens 2, 4, 6 and 8
3.  _resolving  the days that each parse means, or why it is impossible
    30 January 1649, if the year began on 25 March
4.  _choosing    one answer, a cover of several, or the error

`_parser` is the one door to all this, and `_functions` has the public functions.

A new form is a rule in `_grammar/_rules.py`, and a new word is an entry in `_languages/_words`.
"""
