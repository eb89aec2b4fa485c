import ast
import datetime
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import calendrics
from calendrics import __version__
from calendrics._cli import main
from calendrics._cli._messages import option_names
from calendrics._parsing._refusals import ARGUMENTS
from tests.oracles import PLACES, ncal

COMMAND = [sys.executable, "-m", "calendrics"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX terminals and pipes")


@pytest.fixture
def printed(capsys):
    def run(*arguments):
        assert main(arguments) == 0
        output = capsys.readouterr()
        assert output.err == ""
        return output.out

    return run


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("", "-bS"),
        ("-y", "-bSy"),
        ("-3", "-bS3"),
        ("9 1752", "-bS 9 1752"),
        ("SEPT. 1752", "-bS 9 1752"),
        ("september -j 1752", "-bSj 9 1752"),
        ("1752", "-bS 1752"),
        ("-y 9 1752", "-bS 1752"),
        ("-3w 1 2021", "-bS3w 1 2021"),
        ("-Mw 2021", "-bMw 2021"),
        ("--vertical --reform russia feb 1918", "-S -s RU 2 1918"),
        ("--vertical -s IT -A 5 10 1582", "-S -s IT -A 5 10 1582"),
        ("-n 5 8 1752", "-bS -A 4 8 1752"),
        ("-n 14 1752", "-bS -A 2 1752"),
        ("14 9 1752", "-bS 9 1752"),
        ("--monday 9 1752", "-bM 9 1752"),
        ("--monday --sunday 9 1752", "-bS 9 1752"),
        *[
            (flags, f"-bS {flags}")
            for flags in (
                "-A 2 6 1752, -B 1 6 1752, -A 11 6 1752, -A1 -B1 -3 6 1752, -3 -A 1 6 1752, "
                "-y -A 2 1752, -B 2 1752, -y -B 3 -A 13 6 1752, -A 1 1 1752, -A 0 1752, -1, "
                "-3 -1 6 1752, -1 -A 1 6 1752, -m 9 1752, -m sep, -m 3f, -m 3p, -m 12f, -m 12p, "
                "-m 1f, -m 3f 1752, -3 -m 3 1752, -y -m 3, -MS 9 1752, -SM 9 1752, -jA 3 1 1752, "
                "-d 1752-09, -3 -d 1752-09, -y -d 1752-09, -d 2020-03 -m 3f, -d 2020-03 1999"
            ).split(", ")
        ],
    ],
)
def test_it_prints_what_cal_does(printed, ours, theirs):
    assert printed(*ours.split()) == ncal(*theirs.split()) + "\n"


@pytest.mark.parametrize(
    ("arguments", "title"),
    [
        ("may", f"May {datetime.date.today().year}"),
        ("-- march -43", "March 44 BC"),
        ("3 -j -- -3", "March 4 BC"),
        ("--locale de marz 1700", "März 1700"),
        ("--locale de october 1700", "Oktober 1700"),
    ],
)
def test_the_month_that_is_chosen(printed, arguments, title):
    assert printed(*arguments.split()).splitlines()[0].strip() == title


def test_one_date(printed):
    assert printed("--date", "11 Feb 1731/2").splitlines() == [
        "Weekday:    Friday",
        "Julian:     1732-02-11  11 February 1732",
        "Gregorian:  1732-02-22  22 February 1732",
        "Julian day: 2353712",
    ]
    assert json.loads(printed("--date=30 Feb 1712", "--reform=SE", "--format=json")) == {
        "weekday": "Friday",
        "julian": "1712-02-29",
        "gregorian": "1712-03-11",
        "swedish": "1712-02-30",
        "julian_day": 2346425,
    }
    assert "Tuesday" in printed("--date", "05/11/1605", "--order", "dmy")


def test_a_date_from_a_register(printed):
    lines = printed("--date", "30 Januarii 1648", "--year-start", "England").splitlines()
    assert lines[:2] == ["Weekday:    Tuesday", "Julian:     1649-01-30  30 January 1649"]


def test_an_inexact_date(printed):
    assert printed("--date", "aft c.1700").splitlines() == [
        "Meaning:    after about 1700",
        "Earliest:   1700-01-01 Julian, 1700-01-11 Gregorian",
        "Latest:     open",
    ]
    assert "Meaning:    vers 1700" in printed("--date", "abt 1700", "--locale", "fr")
    facts = json.loads(printed("--date", "bef 1700", "--format", "json"))
    assert (facts["meaning"], facts["earliest"]) == ("before 1700", None)
    assert (facts["latest"]["julian"], facts["latest"]["gregorian"]) == ("1700-12-31", "1701-01-11")


def test_the_two_easters(printed):
    assert printed("-e", "1752") == "29 March 1752\n"
    assert printed("-es", "IT", "1752", "--locale", "it") == "2 aprile 1752\n"
    assert printed("-o", "2015") == "12 April 2015\n"
    assert json.loads(printed("-o", "2015", "--format=json"))["julian"] == "2015-03-30"


@pytest.mark.parametrize(
    ("arguments", "count", "ends"),
    [
        ("-A 11 6 1752", 12, ["June 1752", "May 1753"]),
        ("-y -B 1 1752", 13, ["December 1751", "December 1752"]),
    ],
)
def test_every_format_has_the_same_months(printed, arguments, count, ends):
    captions = re.findall("<caption>(.*)<", printed("--format=html", *arguments.split()))
    months = json.loads(printed("--format=json", *arguments.split()))["months"]
    assert captions == [month["title"] for month in months]
    assert (len(captions), [captions[0], captions[-1]]) == (count, ends)


def test_a_given_day_is_marked_on_a_terminal(printed, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("NO_COLOR", "")
    assert re.findall("\x1b\\[7m(..)", printed("14", "sep", "1752")) == ["14"]


def test_json(printed):
    result = json.loads(printed("9", "1752", "-Mw", "--format", "json"))
    assert (result["reform"], result["weekdays"][0]) == ("GB", "Monday")
    assert result["months"][0]["grid"][0] == [None, 1, 2, 14, 15, 16, 17]
    assert result["months"][0]["weeks"] == [36, 37, 38]


@pytest.mark.parametrize(("arguments", "tables"), [("9 1752", 1), ("-3 9 1752", 3), ("1752", 12)])
def test_html_is_a_whole_page(printed, arguments, tables):
    page = printed("--format", "html", *arguments.split())
    assert page.startswith("<!doctype html>")
    assert page.count("<table") == tables


def test_the_list_of_reforms(printed):
    lines = printed("-p").splitlines()
    assert len(lines) == len(json.loads(printed("--list-reforms", "--format=json"))) == len(PLACES)
    assert max(map(len, lines)) < 80
    assert "RU Russia 1918-01-31 -> 1918-02-14" in [" ".join(line.split()) for line in lines]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("13 1752", "month 13"),
        ("ju 1752", "'ju' is not a month"),
        ("9 MDCC", "year must be a whole number"),
        ("1000000", "year 1000000"),
        ("1 2 3 4", "too many"),
        ("5 9 1752", "did not exist"),
        ("x 9 1752", "day must be a whole number"),
        ("-A 12000 1 1", "12,000 months"),
        (f"-B {10**30}", "12,000 months"),
        ("-n 0", "not 0"),
        ("-A x", "not a number of months"),
        ("-A 1 12 999999", "out of range"),
        ("-n 2 -y", "not allowed"),
        ("-1 1752", "needs a month"),
        ("-m 3 4 1752", "another month"),
        ("-s XX", "unknown reform"),
        ("-e 3 1752", "only a year"),
        ("-e -o", "not allowed"),
        ("-e -A 1", "not allowed"),
        ("--year-start England", "needs --date"),
        ("--date 1700 --year-start Wales", "unknown start"),
        ("-d 1752", "no year and month"),
        ("--date 05/11/1605", "pass --order dmy or --order mdy"),
        ("--date 3.März.1700", "name its language with --locale"),
        ("--date Tuesday,30.Jan.1648", "pass --year-start 'lady day'"),
        ("--date 1.Feb.1751 --year-start England", "the year 1751 of the start 'lady day' had no"),
        ("--column when", "needs --table"),
        ("--table a.csv 1752", "takes one file"),
        ("--table a.csv --encoding rot13", "no encoding"),
        ("--table a.csv --locale xx", "unknown locale"),
        ("--table a.csv --fields year", "'year' is none of meaning, weekday"),
        ("--table a.csv --fields month,month", "named twice"),
        ("--table a.csv --within 1880-", "has an open end"),
        ("--table a.csv --within 1979-1880", "--within takes a first and a last year"),
        ("--table a.csv -o b.csv", "write --output"),
        ("--table a.csv -e", "--table is not allowed with"),
        ("--table a.csv --date 1700", "--table is not allowed with"),
        ("--no-header", "--no-header needs --table"),
        ("--output a.csv", "--output needs --table"),
        ("--within 1880-1979", "needs --date or --table"),
        ("--date 6039 --within C19", "not within the years 1800 to 1900"),
        ("--date 14-Oct-66", "pass --within with"),
        ("1066-10-14", "write --date 1066-10-14"),
        ("2026 12", "the year comes last: write 12 2026"),
        ("1752 sep 14", "write 14 sep 1752"),
        ("--table absent.csv", "No such file"),
        ("-x", "unknown option '-x'"),
        ("3 -43", "unknown option '-43'"),
        ("-3 1752", "needs a month"),
        ("-3 -y", "not allowed"),
        ("--reform Rusia", "Russia"),
        ("--locale xx", "unknown locale"),
        ("--format pdf", "invalid choice"),
        ("--date 1752-09-05", "did not exist"),
        ("--date=", "no day, month or year"),
        ("--date 1752-09-02 1752", "no month or year"),
        ("--list-reforms --format html", "not html"),
        ("--order dmy", "needs --date"),
        ("--vertical --format json", "needs --format text"),
    ],
)
def test_bad_arguments_get_one_line(capsys, arguments, cause):
    assert main(arguments.split()) == 2
    output = capsys.readouterr()
    assert (output.out, len(output.err.splitlines())) == ("", 1)
    assert cause in output.err


@pytest.mark.parametrize(
    ("within", "years"),
    [
        ("1-2100", "AD 1 to 2100"),
        ("50-400", "AD 50 to 400"),
        ("0-2025", "1 BC to 2025"),
        ("-43 – 14", "44 BC to AD 14"),
        ("50 to 50", "AD 50 to AD 50"),
        ("1880-95", "1880 to 1895"),
        ("18800101-19791231", "1880 to 1979"),
    ],
)
def test_two_numbers_in_rising_order_are_two_years(capsys, within, years):
    assert main(["--date", "6039", f"--within={within}"]) == 2
    assert capsys.readouterr().err.endswith(f"not within the years {years}\n")


def sentences_of(folder):
    """Every string in its files, but for docstrings."""
    for path in Path(calendrics.__file__).parent.glob(f"{folder}/**/*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        docstrings = [node.value for node in nodes if isinstance(node, ast.Expr)]
        for node in nodes:
            is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
            if is_text and " " in node.value and node not in docstrings:
                yield node.value


def test_no_message_of_the_command_names_a_python_argument():
    argument = re.compile(r"\b(?:order|locale|within|reform|errors)=|(?<!{)year_start|order is")
    advice = {
        sentence
        for folder in ("_core", "_parsing", "_languages", "_customs/_feasts")
        for sentence in sentences_of(folder)
        if argument.search(sentence)
    }
    assert advice == {ARGUMENTS["within"], ARGUMENTS["from_lady_day"]}
    assert option_names().keys() == ARGUMENTS.keys()


def test_version():
    assert subprocess.check_output([*COMMAND, "--version"], text=True).split()[1] == __version__


@posix_only
@pytest.mark.parametrize(
    ("environment", "marked"),
    [({}, True), ({"NO_COLOR": ""}, True), ({"NO_COLOR": "1"}, False), ({"TERM": "dumb"}, False)],
)
def test_today_is_marked_only_on_a_terminal(environment, marked):
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **environment}
    screen, terminal = os.openpty()
    subprocess.run(COMMAND, stdout=terminal, env=environment, check=True)
    assert (b"\x1b[7m" in os.read(screen, 4096)) == marked
    os.close(screen)
    os.close(terminal)
    assert b"\x1b" not in subprocess.check_output(COMMAND, env=environment)


@posix_only
@pytest.mark.parametrize("argument", ["1752", "--help", "--version"])
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_closed_pipe_is_quiet(argument, unbuffered):
    reader, writer = os.pipe()
    os.close(reader)
    environment = {**os.environ, "PYTHONUNBUFFERED": unbuffered}
    result = subprocess.run(
        [*COMMAND, argument], stdout=writer, stderr=subprocess.PIPE, env=environment
    )
    os.close(writer)
    assert result.stderr == b""
    assert result.returncode in (0, 1)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_gets_one_line():
    with open("/dev/full", "w") as full:
        result = subprocess.run(COMMAND, stdout=full, stderr=subprocess.PIPE)
    assert (result.returncode, len(result.stderr.splitlines())) == (1, 1)


def test_a_terminal_that_cannot_encode_the_output():
    def run(*arguments):
        command = [*COMMAND, "--locale", "pl", "1", "2025", *arguments]
        environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
        return subprocess.run(command, env=environment, capture_output=True, check=True)

    text = run()
    assert b"stycze? 2025" in text.stdout
    assert b"cannot show every letter" in text.stderr
    assert "styczeń" in run("--format=html").stdout.decode()
    assert json.loads(run("--format=json").stdout)["months"][0]["title"] == "styczeń 2025"


@pytest.mark.parametrize(("name", "heads"), [("saturday", "Sa Su Mo"), ("Sun", "Su Mo Tu")])
def test_any_first_weekday(capsys, name, heads):
    assert main(["--first-weekday", name, "-M", "--first-weekday", name, "12", "2026"]) == 0
    assert capsys.readouterr().out.splitlines()[1].startswith(heads)


def test_a_first_weekday_is_a_name(capsys):
    assert main(["--first-weekday", "1"]) == 2
    assert "unknown weekday '1': use an English name" in capsys.readouterr().err
