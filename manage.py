#!/usr/bin/env python
"""Django's management commands, on the same data as `vmea serve`."""

import sys

from vmea_web.cli.manage import run_django

if __name__ == "__main__":
    run_django(sys.argv)
