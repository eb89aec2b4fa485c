"""--output: what happens to the file that it names, and to the folder around it."""

import os
import signal
import struct
import subprocess
import sys
import threading
import time

import pytest

from calendrics._cli import main
from tests.cli.test_command import COMMAND, posix_only

COPY = "date,meaning\n1700,1700\n"


@pytest.fixture
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.csv").write_text("date\n1700\n")
    return ["--table", "in.csv", "--fields", "meaning", "--output"]


@posix_only
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "link"])
@pytest.mark.parametrize("mode", ["a", "w"])
def test_a_stream_by_its_name_is_written_as_a_stream(table, tmp_path, name, mode):
    os.symlink("/dev/stdout", "link")
    with open("log", mode) as log:
        print("before", file=log, flush=True)
        subprocess.run([*COMMAND, *table, name], stdout=log, check=True)
        print("after", file=log)
    assert (tmp_path / "log").read_text() == f"before\n{COPY}after\n"


def test_a_file_whose_name_is_a_number_is_a_file(table, tmp_path):
    assert main([*table, "1"]) == 0
    assert (tmp_path / "1").read_text() == COPY


@posix_only
def test_a_shared_file_keeps_its_group_and_mode(table, tmp_path):
    groups = [4321] if os.geteuid() == 0 else sorted({*os.getgroups()} - {os.getegid()})
    if not groups:
        pytest.skip("needs a user who is in two groups")
    (target := tmp_path / "out.csv").touch()
    os.chown(target, -1, groups[0])
    target.chmod(0o660)
    assert main([*table, "out.csv"]) == 0
    assert (target.stat().st_gid, target.stat().st_mode & 0o777) == (groups[0], 0o660)


@posix_only
def test_a_group_that_cannot_be_kept_is_no_error(table, tmp_path, monkeypatch):
    def refuse(*arguments):
        raise PermissionError

    monkeypatch.setattr(os, "chown", refuse)
    (target := tmp_path / "out.csv").touch()
    assert (main([*table, "out.csv"]), target.read_text()) == (0, COPY)


@pytest.mark.parametrize("name", ["out.xlsx", "OUT.ODS", "out.csv", "out.txt", "xlsx"])
def test_the_name_of_another_format_gets_a_warning(table, tmp_path, capsys, name):
    assert (main([*table, name]), (tmp_path / name).read_text()) == (0, COPY)
    assert (f"{name} is CSV" in capsys.readouterr().err) == (name in ("out.xlsx", "OUT.ODS"))


def test_a_folders_name_makes_no_file(table, capsys):
    assert (main([*table, "new/"]), os.listdir()) == (2, ["in.csv"])
    assert "'new/' names a folder" in capsys.readouterr().err


def test_from_a_thread_and_with_no_handler_left(table, tmp_path):
    thread = threading.Thread(target=main, args=[[*table, "out.csv"]])
    thread.start()
    thread.join()
    assert (tmp_path / "out.csv").read_text() == COPY
    handler = signal.getsignal(signal.SIGTERM)
    assert (main([*table, "out.csv"]), signal.getsignal(signal.SIGTERM)) == (0, handler)


def stopped_by(number, handler, table, folder):
    """The status and the complaint of a run that gets this signal while it writes."""
    (folder / "in.csv").write_text("date\n" + "1700\n" * 150_000)
    (folder / "out.csv").write_text("old")
    with subprocess.Popen(
        [*COMMAND, *table, "out.csv"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(number, handler),
    ) as process:
        while process.poll() is None and not any(folder.glob(".*.part")):
            time.sleep(0.002)
        process.send_signal(number)
        complaint = process.stderr.read()
    assert sorted(os.listdir(folder)) == ["in.csv", "out.csv"]
    return process.returncode, complaint


@posix_only
@pytest.mark.parametrize(
    ("name", "status", "complaint"),
    [("SIGINT", 130, b"calendrics: interrupted\n"), ("SIGTERM", -15, b""), ("SIGHUP", -1, b"")],
)
def test_a_run_that_is_stopped_leaves_only_the_old_output(table, tmp_path, name, status, complaint):
    assert stopped_by(signal.Signals[name], signal.SIG_DFL, table, tmp_path) == (status, complaint)
    assert (tmp_path / "out.csv").read_text() == "old"


@posix_only
def test_under_nohup_it_runs_on(table, tmp_path):
    assert stopped_by(signal.SIGHUP, signal.SIG_IGN, table, tmp_path) == (0, b"")
    assert (tmp_path / "out.csv").read_text().startswith(COPY)


linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such thing")


@linux_only
@pytest.mark.parametrize("is_inherited", [True, False])
def test_the_shells_own_descriptor_is_a_stream(table, tmp_path, is_inherited):
    with open("log", "a") as log:
        print("before", file=log, flush=True)
        name = f"/proc/{os.getpid()}/fd/{log.fileno()}"
        subprocess.run([*COMMAND, *table, name], pass_fds=[log.fileno()] * is_inherited, check=True)
        print("after", file=log)
    assert (tmp_path / "log").read_text() == f"before\n{COPY}after\n"


@linux_only
def test_an_access_list_is_kept(table, tmp_path):
    # Linux's form of it: a version, then the owner, user 1234, the group, the mask and the others.
    entries = [(1, 6, -1), (2, 4, 1234), (4, 0, -1), (16, 4, -1), (32, 0, -1)]
    access = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)
    (tmp_path / "out.csv").write_text("old")
    try:
        os.setxattr("out.csv", "system.posix_acl_access", access)
    except OSError:
        pytest.skip("this file system has no access lists")
    assert main([*table, "out.csv"]) == 0
    assert os.getxattr("out.csv", "system.posix_acl_access") == access


@posix_only
def test_a_full_temporary_folder_is_blamed(monkeypatch):
    # Coverage's own file would meet the limit too.
    monkeypatch.delenv("COVERAGE_PROCESS_CONFIG", raising=False)
    limited = ["sh", "-c", 'ulimit -f 1; exec "$@"', "sh", *COMMAND, "--table", "-"]
    run = subprocess.run(limited, input="date\n" + "1700\n" * 9999, capture_output=True, text=True)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "cannot copy the input to the temporary folder" in run.stderr


def test_an_escape_code_in_a_name_is_spelt_out(capsys):
    assert main(["--table", "no\x1b[2Jfile"]) == 2
    assert "cannot read 'no\\x1b[2Jfile'" in capsys.readouterr().err
