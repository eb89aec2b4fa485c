"""Regnal years as a clerk kept them, one day at a time. Nothing here imports the library."""

import functools

from tests.oracles import as_label, next_day, read_table

ROWS = read_table("reigns.tsv")
FIRST_DAY, LAST_DAY = (1066, 1, 1), (2072, 9, 7)  # the last is the end of 50 Charles III

# As the tables of John's years print them.
ASCENSION_DAYS = """1200-05-18 1201-05-03 1202-05-23 1203-05-15 1204-06-03 1205-05-19 1206-05-11
    1207-05-31 1208-05-15 1209-05-07 1210-05-27 1211-05-12 1212-05-03 1213-05-23 1214-05-08
    1215-05-28 1216-05-19""".split()


def next_numbers(title, numbers, first, label):
    """The numbers of a reign's year on a day after its first, given those of the day before."""
    year, day = label[0], label[1:]
    if title == "Philip and Mary":
        return numbers[0] + (day == (7, 25)), numbers[1] + (day == (7, 6))
    if title == "John":
        turns = "{}-{:02}-{:02}".format(*label) in ASCENSION_DAYS
    elif title == "George II" and year > 1752:
        turns = day == (6, 22)
    else:
        turns = day == first[1:]
    return (numbers[0] + turns,)


@functools.cache
def days_and_their_years():
    """Each label in Britain, with the title and numbers of every year that holds it.

    Those are in the order in which their reigns began.
    """
    beginning = {}
    for row in ROWS:
        beginning.setdefault(as_label(row["first"]), []).append(row)
    days, reigning, label = [], [], FIRST_DAY
    while label <= LAST_DAY:
        reigning = [
            (title, next_numbers(title, numbers, first, label), first, last)
            for title, numbers, first, last in reigning
            if label <= last
        ]
        for row in beginning.get(label, ()):
            title, last = row["title"], as_label(row["last"]) if row["last"] else LAST_DAY
            numbers = {"Henry VI (readeption)": (49,), "Philip and Mary": (1, 2)}.get(title, (1,))
            reigning.append((title.removesuffix(" (readeption)"), numbers, label, last))
        days.append((label, tuple(reign[:2] for reign in reigning)))
        label = next_day(label, (1752, 9, 2), (1752, 9, 14))
    return days
