"""The parser, which turns text into values. It accepts only the forms that its grammar lists.

A text takes four steps. Here is "Die Martis, 30 Januarii, 1648", with `year_start="England"`.

1.  `_tokens` splits it into words, numbers and separators. Each token gets every kind that it can
    be: "Martis" is a WEEKDAY, "30" a SHORT number, and "1648" a YEAR. The list of those kinds is
    the text's `Shape`.

2.  `_grammar` finds each `Parse`: a way in which its rules match that shape. This text has one,
    whose `DateParse` says which tokens are the weekday, the day, the month and the year.

3.  `_resolving` works out what each parse means. The tokens' values fill its `Captures`, and those
    become a `DateExpr`, which is a kind of year and a kind of day:

        DateExpr(YearNumber(1648, start=England), MonthAndDay(1, 30, weekday=Tuesday))

    The year gives its `Run` of days, from 25 March 1648 to 24 March 1649. The day has an
    `Occurrence` in each of those two years, and only the second is in the run. So there is one
    `Candidate`, 30 January 1649. It was a Tuesday, and so it becomes the parse's `Meaning`.

4.  `_choosing` takes the meanings of all the parses. It gives one day if the caller wants that,
    or else the range that covers them, or the error.

Many texts have the same shape, so step 2 is taken once for each shape and kept as a `Plan`.

`_functions` has the public functions. The rest of the package uses only `_parser`, and the types
of `_expressions`.
"""
