"""``mechsim report``."""

import argparse
import sys
from collections import Counter
from pathlib import Path

from mechsim.analysis import analyse
from mechsim.cli.console import warn
from mechsim.cli.export import add_view_options, request_for
from mechsim.cli.wildcards import expand
from mechsim.core.errors import InputError, MechsimError
from mechsim.core.translation import tr
from mechsim.export.formats import FileSettings, format_of
from mechsim.export.report import FORMATS, write_report
from mechsim.files import load
from mechsim.files.atomic import writing


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help=tr("mechanism files, or names of shipped examples"))
    out = tr("a .pdf or .html file, to whose name each of several FILEs adds its own; or a folder")
    parser.add_argument("-o", "--out", required=True, metavar="OUT", help=out)
    parser.add_argument("--format", choices=FORMATS, help=tr("the format of reports in a folder (default: pdf)"))
    add_view_options(parser)


def run(arguments: argparse.Namespace) -> int:
    """Write every report that can be written. The status is that of the worst failure."""
    arguments.files = [file for word in arguments.files for file in expand(word)]
    status, several = 0, len(arguments.files) > 1
    for file, target in zip(arguments.files, _targets(arguments), strict=True):
        lead = f"{file}: " if several else ""
        try:
            analysis = analyse(load(file))
            request = request_for(arguments, analysis)
            report = write_report(analysis, request, target, FileSettings(color=request.color).palette, Path(file).stem)
        except MechsimError as error:
            print(f"mechsim: {'' if file in str(error) else lead}{error}", file=sys.stderr)
            status = max(status, error.exit_status)
            continue
        for problem in report.problems:
            warn(lead + problem)
        if target != Path(arguments.out):
            print(target)
    return status


def _targets(arguments: argparse.Namespace) -> list[Path]:
    """Where each file's report goes. Files of one name get numbers, so that no report replaces another."""
    out, several = Path(arguments.out), len(arguments.files) > 1
    if _is_folder(out) or arguments.out.endswith(("/", "\\")) or (several and not out.suffix):
        folder, lead, suffix = _made(out), "", arguments.format or FORMATS[0]
    else:
        folder, lead, suffix = out.parent, f"{out.stem}-", format_of(out, FORMATS)
        if arguments.format not in (None, suffix):
            raise InputError(tr("--format is {format}, but the file is “{file}”.", format=arguments.format, file=out))
        if not several:
            return [out]
    taken: Counter[str] = Counter()
    targets = []
    for file in arguments.files:
        stem = name = Path(file).stem
        while taken[name.casefold()]:
            taken[stem.casefold()] += 1
            name = f"{stem}-{taken[stem.casefold()]}"
        taken[name.casefold()] = 1
        targets.append(folder / f"{lead}{name}.{suffix}")
    return targets


def _is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except OSError:
        return False


def _made(folder: Path) -> Path:
    with writing(folder, ValueError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder
