"""`python -m libperiodic` is the `periodic` command."""

import sys

from ._command.main import main

sys.exit(main())
