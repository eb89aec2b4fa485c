import pytest

from calendrics._cli import main


@pytest.fixture
def run(tmp_path, capfdbinary):
    """Run --table on a file with this content, and give its output and its warnings."""

    def run(content, *arguments, status=0):
        path = tmp_path / "in.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        assert main(["--table", str(path), *arguments]) == status
        output = capfdbinary.readouterr()
        return output.out.decode(), output.err.decode()

    return run
