"""What differs on Windows, with its habits put in by hand, so that any system can run these."""

import errno
import io
import os
import sys

import pytest

from calendrics._cli import main


@pytest.fixture(params=["win32", "linux"])
def is_windows(request, monkeypatch):
    monkeypatch.setattr(sys, "platform", request.param)
    return request.param == "win32"


def test_two_pipes_are_never_the_same_file(monkeypatch):
    monkeypatch.setattr(os.path, "samestat", lambda one, other: True)  # as every inode is 0
    (source, feed), (result, target) = os.pipe(), os.pipe()
    os.write(feed, b"date\n1850\n")
    os.close(feed)
    with open(source) as stdin, open(target, "w") as stdout:
        monkeypatch.setattr(sys, "stdin", stdin)
        monkeypatch.setattr(sys, "stdout", stdout)
        assert main(["--table", "-", "--fields", "meaning"]) == 0
    with open(result) as output:
        assert output.read() == "date,meaning\n1850,1850\n"


@pytest.mark.parametrize("code", [errno.EINVAL, errno.EIO])
def test_windows_calls_a_closed_pipe_an_invalid_argument(is_windows, monkeypatch, capsys, code):
    class Failing(io.StringIO):
        def write(self, text):
            raise OSError(code, "it failed")

    monkeypatch.setattr(sys, "stdout", Failing())
    assert main(["1752"]) == 1
    is_quiet = is_windows and code == errno.EINVAL
    assert ("it failed" not in capsys.readouterr().err) == is_quiet


def test_a_name_that_windows_refuses_is_no_closed_pipe(is_windows, monkeypatch, capsys, tmp_path):
    def refuse(old, new):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(os, "replace", refuse)
    (source := tmp_path / "in.csv").write_text("date\n1850\n")
    assert main(["--table", str(source), "--output", str(tmp_path / "a?.csv")]) == 1
    assert "Invalid argument" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["14 Oct 1066"], "--date '14 Oct 1066'"),
        (["--date", "Tuesday 30 Jan 1648"], "--year-start 'lady day'"),
    ],
)
def test_advice_is_quoted_for_the_systems_shell(is_windows, capsys, arguments, advice):
    assert main(arguments) == 2
    assert (advice.replace("'", '"') if is_windows else advice) in capsys.readouterr().err


@pytest.mark.parametrize("has_new_terminal", [False, True])
def test_the_old_console_gets_no_escape_codes(is_windows, monkeypatch, capsys, has_new_terminal):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setattr(os, "environ", {"WT_SESSION": "1"} if has_new_terminal else {})
    assert main(["14", "9", "1752"]) == 0
    assert ("\x1b[7m14" in capsys.readouterr().out) == (has_new_terminal or not is_windows)
