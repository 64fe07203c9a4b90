"""``mechsim convert``."""

import argparse
from pathlib import Path

from mechsim.cli.wildcards import one_file
from mechsim.core.translation import tr
from mechsim.files import load, save
from mechsim.files.pictures import with_picture_from
from mechsim.files.reader import find


def configure(parser: argparse.ArgumentParser) -> None:
    hint = tr("a .linkage2 or .pyslvs file, or a text file with an M[...] expression")
    parser.add_argument("file", metavar="FILE", type=one_file, help=hint)
    parser.add_argument("-o", "--out", required=True, metavar="OUT", type=Path, help=tr("the .toml file to write"))


def run(arguments: argparse.Namespace) -> int:
    mechanism, origin = load(arguments.file), find(arguments.file)
    save(with_picture_from(mechanism, origin, arguments.out), arguments.out, origin=origin)
    return 0
