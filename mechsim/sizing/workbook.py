"""The sheets saved in a mechanism, worked out with the inputs that follow the mechanism or each other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from mechsim.analysis import Analysis
from mechsim.core.errors import MechsimError
from mechsim.core.spelling import shorten, suggest
from mechsim.core.translation import language, tr
from mechsim.core.units import UNITS
from mechsim.model import Mechanism, SavedSheet
from mechsim.model.frozen import FrozenMap
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.catalogue import find
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import Field, Typed
from mechsim.sizing.labels import say
from mechsim.sizing.sheet import Sheet
from mechsim.sizing.sources import Source, hinges, measure, offers

_LONGEST_CHAIN = 100


@dataclass(frozen=True)
class Worked:
    """A saved sheet and its `calculation`. `followed` has the values that its sources gave, in the inputs' units.

    `sheet` is None if its id is not known. `cause` is the problem at the root of a chain of sheets.
    """

    name: str
    saved: SavedSheet
    sheet: Sheet | None
    calculation: Calculation
    followed: Mapping[str, Typed] = field(default_factory=dict)
    cause: str = ""


def standing_alone(sheet: Sheet, typed: Mapping[str, Typed]) -> Worked:
    """`sheet` worked out with no mechanism."""
    return Worked("", SavedSheet(sheet.id, typed), sheet, sheet.calculate(typed))


class Workbook:
    """Works out each saved sheet of an analysed mechanism once, when it is first asked for."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self._saved = analysis.mechanism.sheets
        self._done: dict[str, Worked] = {}
        self._waiting: list[str] = []

    def all(self) -> list[Worked]:
        """Every saved sheet, in the file's order."""
        return [self.worked(name) for name in self._saved]

    def worked(self, name: str) -> Worked:
        """The saved sheet `name`. What stops it is its calculation's `problem`."""
        if name not in self._done:
            self._waiting.append(name)
            try:
                self._done[name] = self._work_out(name, self._saved[name])
            finally:
                self._waiting.pop()
        return self._done[name]

    def offers(self, follower: str, unit: str) -> Iterator[tuple[Source, str]]:
        """Each source, with its label, that an input in `unit` of the sheet `follower` could follow."""
        mechanism = self.analysis.mechanism
        for table, names in (("drivers", list(mechanism.drivers)), ("hinges", hinges(mechanism))):
            for name in names:
                for quantity, offer in offers(mechanism, table, name).items():
                    if offer.unit == unit:
                        yield Source(table, name, quantity), say(offer.label)
        behind = followers(mechanism, follower)
        for other in (self.worked(name) for name in self._saved if name not in behind):
            for key, step in other.calculation.results.items():
                if step.unit == unit and step.symbol:
                    yield Source("sheets", other.name, key), f"{say(step.label)}, {step.symbol}"

    def _work_out(self, name: str, saved: SavedSheet) -> Worked:
        try:
            sheet = find(saved.sheet)
        except SheetError as unknown:
            return Worked(name, saved, None, Calculation({}, problem=unknown))
        fields, followed = sheet.fields({**saved.sources, **saved.inputs}), {}
        faults: list[tuple[Field, str]] = []
        for key, text in saved.sources.items():
            if key in fields and key not in saved.inputs:
                try:
                    followed[key] = self._follow(text, fields[key])
                except MechsimError as error:
                    faults.append((fields[key], str(error)))
        if not faults:
            typed = FrozenMap({**saved.sources, **saved.inputs, **followed})
            return Worked(name, saved, sheet, _calculate(sheet, typed, language()), followed)
        first, cause = faults[0]
        source = Source.read(saved.sources[first.name])
        owner = source.owner if source else f"“{shorten(saved.sources[first.name])}”"
        message = tr("{input} cannot follow {source}. {cause}", input=say(first.title), source=owner, cause=cause)
        problem = SheetError(message, *(each.name for each, _ in faults))
        return Worked(name, saved, sheet, Calculation(fields, problem=problem), followed, cause)

    def _follow(self, text: str, target: Field) -> Typed:
        if (source := Source.read(text)) is None:
            message = tr("Write a source as hinges.POINT:quantity, drivers.NAME:quantity or sheets.NAME:result.")
            raise SheetError(message)
        value, unit = self._result(source) if source.table == "sheets" else measure(self.analysis, source)
        if isinstance(value, str):
            return value
        given, wanted = UNITS[unit], UNITS[target.unit]
        if given.si != wanted.si:
            raise SheetError(tr("They do not measure the same kind of thing."))
        return value if given == wanted else value * given.size / wanted.size

    def _result(self, source: Source) -> tuple[float | str, str]:
        if source.name not in self._saved:
            hint = suggest(source.name, self._saved)
            raise SheetError(tr("There is no sheet “{name}”.", name=shorten(source.name)) + hint)
        if source.name in self._waiting:
            ring = [*self._waiting[self._waiting.index(source.name) :], source.name]
            raise SheetError(tr("The sheets follow each other in a ring: {ring}.", ring=" → ".join(map(shorten, ring))))
        if len(self._waiting) > _LONGEST_CHAIN:
            raise SheetError(tr("More than {count} sheets follow each other.", count=_LONGEST_CHAIN))
        other = self.worked(source.name)
        if other.calculation.problem:
            raise SheetError(other.cause or str(other.calculation.problem))
        results = other.calculation.results
        if source.quantity not in results:
            message = tr("It has no result “{name}”.", name=shorten(source.quantity))
            raise SheetError(message + suggest(source.quantity, results))
        return results[source.quantity].value, results[source.quantity].unit


@lru_cache(maxsize=128)
def _calculate(sheet: Sheet, typed: FrozenMap[str, Typed], _language: str) -> Calculation:
    """Cached, since an edit leaves most sheets as they were. A problem's text depends on the language."""
    return sheet.calculate(typed)


def _leaders(saved: SavedSheet) -> set[str]:
    sources = map(Source.read, saved.sources.values())
    return {source.name for source in sources if source and source.table == "sheets"}


def followers(mechanism: Mechanism, name: str) -> set[str]:
    """The sheet `name`, and all that follow it, directly or not."""
    found = {name}
    while more := {other for other, saved in mechanism.sheets.items() if _leaders(saved) & found} - found:
        found |= more
    return found


def free_name(mechanism: Mechanism, wanted: str) -> str:
    """`wanted`, with a number after it if a sheet has that name already."""
    names = (wanted if count == 1 else f"{wanted}-{count}" for count in range(1, len(mechanism.sheets) + 2))
    return next(name for name in names if name not in mechanism.sheets)


def with_sheet(mechanism: Mechanism, name: str, saved: SavedSheet | None) -> Mechanism:
    """`mechanism` with the sheet `name` added, replaced or, for None, deleted."""
    sheets = {key: each for key, each in {**mechanism.sheets, name: saved}.items() if each is not None}
    return replace(mechanism, sheets=sheets)


def with_input(saved: SavedSheet, key: str, value: Typed | Source | None) -> SavedSheet:
    """`saved` with the input `key` given a value, made to follow a source or, for None, left out."""
    inputs = {**saved.inputs, key: None if isinstance(value, Source) else value}
    sources = {**saved.sources, key: str(value) if isinstance(value, Source) else None}
    typed = {name: each for name, each in inputs.items() if each is not None}
    followed = {name: each for name, each in sources.items() if each is not None}
    return SavedSheet(saved.sheet, typed, followed)


def renamed(mechanism: Mechanism, old: str, new: str) -> Mechanism:
    """`mechanism` with the sheet `old` called `new`. Those that follow it still do."""
    if new != old and new in mechanism.sheets:
        raise SheetError(tr("There is a sheet “{name}” already.", name=shorten(new)))

    def following(text: str) -> str:
        source = Source.read(text)
        return str(source._replace(name=new)) if source and source[:2] == ("sheets", old) else text

    sheets = {}
    for name, saved in mechanism.sheets.items():
        sources = {key: following(text) for key, text in saved.sources.items()}
        sheets[new if name == old else name] = replace(saved, sources=sources)
    return replace(mechanism, sheets=sheets)
