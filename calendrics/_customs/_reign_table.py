"""The sovereigns of England and Britain since 1066. The table is model-compiled.

The manual's page on regnal years credits the sources, and shows the notes.
"""

from calendrics._core._counting import Label

# The title, the day on which year 1 begins, and the last day. Each label is Britain's, so it is
# Julian until 1752, and its year begins on 1 January.
ROWS: tuple[tuple[str, Label, Label | None], ...] = (
    ("William I", (1066, 12, 25), (1087, 9, 9)),
    ("William II", (1087, 9, 26), (1100, 8, 2)),
    ("Henry I", (1100, 8, 5), (1135, 12, 1)),
    ("Stephen", (1135, 12, 22), (1154, 10, 25)),
    ("Henry II", (1154, 12, 19), (1189, 7, 6)),
    ("Richard I", (1189, 9, 3), (1199, 4, 6)),
    ("John", (1199, 5, 27), (1216, 10, 19)),
    ("Henry III", (1216, 10, 28), (1272, 11, 16)),
    ("Edward I", (1272, 11, 20), (1307, 7, 7)),
    ("Edward II", (1307, 7, 8), (1327, 1, 20)),
    ("Edward III", (1327, 1, 25), (1377, 6, 21)),
    ("Richard II", (1377, 6, 22), (1399, 9, 29)),
    ("Henry IV", (1399, 9, 30), (1413, 3, 20)),
    ("Henry V", (1413, 3, 21), (1422, 8, 31)),
    ("Henry VI", (1422, 9, 1), (1471, 4, 11)),
    ("Edward IV", (1461, 3, 4), (1483, 4, 9)),
    ("Edward V", (1483, 4, 9), (1483, 6, 25)),
    ("Richard III", (1483, 6, 26), (1485, 8, 22)),
    ("Henry VII", (1485, 8, 22), (1509, 4, 21)),
    ("Henry VIII", (1509, 4, 22), (1547, 1, 28)),
    ("Edward VI", (1547, 1, 28), (1553, 7, 6)),
    ("Jane", (1553, 7, 6), (1553, 7, 19)),
    ("Mary I", (1553, 7, 6), (1554, 7, 24)),
    ("Philip and Mary", (1554, 7, 25), (1558, 11, 17)),
    ("Elizabeth I", (1558, 11, 17), (1603, 3, 24)),
    ("James I", (1603, 3, 24), (1625, 3, 27)),
    ("Charles I", (1625, 3, 27), (1649, 1, 30)),
    ("Charles II", (1649, 1, 30), (1685, 2, 6)),
    ("James II", (1685, 2, 6), (1688, 12, 11)),
    ("William and Mary", (1689, 2, 13), (1694, 12, 27)),
    ("William III", (1689, 2, 13), (1702, 3, 8)),
    ("Anne", (1702, 3, 8), (1714, 8, 1)),
    ("George I", (1714, 8, 1), (1727, 6, 11)),
    ("George II", (1727, 6, 11), (1760, 10, 25)),
    ("George III", (1760, 10, 25), (1820, 1, 29)),
    ("George IV", (1820, 1, 29), (1830, 6, 26)),
    ("William IV", (1830, 6, 26), (1837, 6, 20)),
    ("Victoria", (1837, 6, 20), (1901, 1, 22)),
    ("Edward VII", (1901, 1, 22), (1910, 5, 6)),
    ("George V", (1910, 5, 6), (1936, 1, 20)),
    ("Edward VIII", (1936, 1, 20), (1936, 12, 11)),
    ("George VI", (1936, 12, 11), (1952, 2, 6)),
    ("Elizabeth II", (1952, 2, 6), (2022, 9, 8)),
    ("Charles III", (2022, 9, 8), None),
)

_CROWNED = "The years run from the coronation."

NOTES = {  # by title
    "William I": f"{_CROWNED} Older tables count from Hastings, on 14 or 15 October 1066.",
    "William II": _CROWNED,
    "Henry I": _CROWNED,
    "Stephen": f"{_CROWNED} Older tables date it 26 December.",
    "Henry II": _CROWNED,
    "Richard I": _CROWNED,
    "John": "He was crowned on Ascension Day, and each year begins on that feast.",
    "Henry III": _CROWNED,
    "Edward I": "The years run from the day when he was proclaimed.",
    "Edward III": "From 1340 his year as king of France was 13 less. That year is not parsed.",
    "Henry VI": "He was deposed in year 39. The months of his return are year 49, whose ends are "
    "disputed.",
    "Edward IV": "Years 10 and 11 include the months when Henry VI was king again.",
    "Henry VII": "The year to which 21 August belongs is disputed.",
    "Jane": "Some tables leave her out.",
    "Mary I": "She ruled from 19 July 1553, but her years ignore Jane. They go on under Philip "
    "and Mary.",
    "Philip and Mary": "A year has two numbers. His changes on 25 July, and hers on 6 July.",
    "James I": "His year as king of Scotland changed on 24 July. That year is not parsed.",
    "Charles II": "The years run from his father's death, so he was restored in year 12.",
    "William and Mary": "The two share one number.",
    "William III": "He ruled alone from 28 December 1694, and kept the joint count. The day on "
    "which his later years begin is disputed.",
    "George II": "From 1753 each year begins on 22 June, which is 11 June in the Julian calendar.",
    "George III": "The count goes on through the Regency.",
    "Elizabeth II": "From 1963 an act is cited by its calendar year.",
}
