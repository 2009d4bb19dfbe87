#!/usr/bin/env python3
"""Usage: on-terminal.py COMMAND...  Runs it on a terminal of its own, and types whatever comes on standard input."""
import os
import pty
import sys

sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))
