"""The `vmea` command. Each subcommand imports its own machinery, so that `evaluate` never loads Django."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from analyses.core.errors import Refused
from vmea_web import __version__

EXIT_REFUSED = 2
EXIT_INTERRUPTED = 130


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"give a port from 0 to 65535, not {text!r}")
    return int(text)


def _limit(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 10**9:
        raise argparse.ArgumentTypeError(f"give a whole number above 0, not {text!r}")
    return int(text)


def _add_tree_options(evaluate: argparse.ArgumentParser) -> None:
    trees = evaluate.add_argument_group("for fault trees, event trees and drive trains")
    trees.add_argument(
        "--max-order", metavar="N", type=int, help="limit the cut sets; a tree's probability stays exact"
    )
    trees.add_argument("--cut-off", metavar="P", type=float, help="list no cut set that is less probable")
    trees.add_argument("--no-cut-sets", dest="cut_sets", action="store_false", default=None)
    trees.add_argument("--no-common-cause", dest="common_cause", action="store_false", default=None)
    trees.add_argument("--mission-time", metavar="HOURS", type=float, help="default: the document's, or 8760")
    trees.add_argument("--seconds", metavar="N", type=_limit, help="the time limit; default: 300")
    trees.add_argument("--megabytes", metavar="N", type=_limit, help="the memory for the diagrams; default: 1500")
    trees.add_argument("--open-psa", metavar="OUT", type=Path, help="also write the model as Open-PSA XML")
    trees.add_argument("--compare", action="store_true", help="print the choice between several drive trains instead")


def _with_data(commands: Any, name: str, purpose: str) -> argparse.ArgumentParser:
    command: argparse.ArgumentParser = commands.add_parser(name, help=purpose, description=purpose)
    where = "where the database and the secret key are kept (default: $VMEA_DATA_DIR, or your data folder)"
    command.add_argument("--data-dir", type=Path, help=where)
    return command


def _add_operations(commands: Any) -> None:
    worker = _with_data(commands, "worker", "run jobs; with REDIS_URL, start as many as you like")
    worker.add_argument("--check", action="store_true", help="only check that one is running on this host")

    backup = _with_data(commands, "backup", "write all data to one file, also while the server runs")
    backup.add_argument("file", metavar="FILE", type=Path, nargs="?", help="default: in the data folder's backups/")

    restore = _with_data(
        commands, "restore", "fill the database from a backup, which may be of another kind of database"
    )
    restore.add_argument("file", metavar="FILE", type=Path)
    restore.add_argument("--replace", action="store_true", help="also if it holds data, which are backed up first")

    account = _with_data(commands, "account", "print a link that resets a password, or disable or enable an account")
    account.add_argument("action", choices=["reset-password", "disable", "enable"])
    account.add_argument("name", metavar="USER-NAME")

    manage = _with_data(commands, "manage", "run a Django management command, such as check --deploy")
    manage.add_argument("arguments", nargs=argparse.REMAINDER)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="vmea", description="Variation Mode and Effect Analysis for design teams.")
    parser.add_argument("--version", action="version", version=f"VMEA Web {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)

    serve = _with_data(commands, "serve", "run the web application")
    serve.add_argument("--port", type=_port, default=8000, help="default: 8000; 0 picks a free one")
    reach = serve.add_mutually_exclusive_group()
    reach.add_argument("--host", default="127.0.0.1", help="the address to listen on; default: this computer only")
    reach.add_argument("--lan", action="store_true", help="serve the room's network, and print the address to join")

    evaluate = commands.add_parser("evaluate", help="evaluate documents, with no server or database")
    evaluate.add_argument(
        "files",
        metavar="FILE",
        type=Path,
        nargs="+",
        help="JSON, a spreadsheet or a file of data; or the Open-PSA or Galileo files of one model",
    )
    evaluate.add_argument("--json", action="store_true", help="print the result as JSON; a list for several files")
    evaluate.add_argument("--pdf", metavar="OUT", type=Path, help="also write the design report")
    evaluate.add_argument("--docx", metavar="OUT", type=Path, help="also write the design report for Word")
    evaluate.add_argument("--xlsx", metavar="OUT", type=Path, help="also write a workbook with live formulas")
    sheets = evaluate.add_argument_group("for spreadsheets, where the file alone does not settle it")
    sheets.add_argument("--kind", help="what the file holds: table, fmea, gearbox, or evidence such as load-history")
    sheets.add_argument(
        "--set", action="append", default=[], metavar="KEY=VALUE", help="a setting of that evidence; give it for each"
    )
    sheets.add_argument("--level", choices=["basic", "enhanced", "probabilistic"])
    sheets.add_argument("--sheet", metavar="NAME")
    sheets.add_argument("--header-row", metavar="N", type=int, help="0 if there are no headings")
    sheets.add_argument("--columns", default="", metavar="ROLES", help="such as A=name,C=sensitivity,D=size,E=ignored")
    sheets.add_argument("--decimal", choices=["point", "comma"], help="the decimal mark")
    sheets.add_argument("--date-order", choices=["day-first", "month-first"])
    sheets.add_argument("--units", default="", metavar="UNITS", help="of columns, such as A=ms,B=kN")
    sheets.add_argument(
        "--codes", action="append", default=[], help="of a column, such as C:0=run-out,1=failed or B:99=missing"
    )
    sampling = evaluate.add_argument_group("for sampling a table, or in place of a document's own options")
    checks = ["monte-carlo", "rare-event", "sobol"]
    sampling.add_argument("--check", dest="checks", action="append", choices=checks, help="give it once for each")
    sampling.add_argument("--samples", metavar="N", type=float, help="default: 1e6, and 1e4 for a tree or a train")
    sampling.add_argument("--seed", metavar="N", type=int, help="default: 1")
    _add_tree_options(evaluate)

    _add_operations(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A redirected stream on Windows cannot encode τ.
            stream.reconfigure(errors="backslashreplace")
    arguments = _parser().parse_args(argv)
    try:
        import_module(f"vmea_web.cli.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except Refused as refusal:
        print(refusal, file=sys.stderr)
        return EXIT_REFUSED
    except BrokenPipeError:  # such as into `head`; Python would complain again as it flushes on leaving
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    return 0
