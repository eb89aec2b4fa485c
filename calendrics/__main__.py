"""`python -m calendrics`."""

from calendrics._cli import main

raise SystemExit(main())
