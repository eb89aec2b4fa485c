"""Time calendrics against its peers: `python -m benchmarks`."""
