"""Each group's vector equations, with the directions that are known in advance."""

from mechsim.constraints.pairs import GenevaDrive
from mechsim.core.translation import listing, phrase, tr
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.model import FRAME, Ref
from mechsim.structure.groups import classify, roman
from mechsim.views.plans.naming import Naming
from mechsim.views.plans.polygon import Plan
from mechsim.views.plans.steps import Equation, PlanPoint, PlanStage, Route, Similarity, Step, spots_of
from mechsim.views.plans.tracks import Track

# The letters of a dyad's kind differ from language to language.
_KINDS = phrase("RRR"), phrase("RRP"), phrase("RPR"), phrase("PRP"), phrase("RPP")


def equations(plan: Plan) -> list[Block]:
    """The equations of `plan` without numbers: they are the same in every position, but for an Assur point's."""
    blocks: list[Block] = []
    for stage, route in zip(plan.planner.construction.stages, plan.routes, strict=True):
        blocks += introduction(plan, stage, route)
        blocks += (statement(plan, step) for step in route)
    return blocks


def introduction(plan: Plan, stage: PlanStage, route: Route) -> list[Block]:
    """The heading of a stage, and what must be said before its equations."""
    mechanism, group = plan.planner.mechanism, classify(stage.block)
    links = listing(mechanism.title(link) for link in group.links)
    if len(group.links) == 1:
        title = tr("Driving link {link}", link=links) if group.drivers else tr("Link {name}", name=links)
    else:
        title = tr("Links {links}: a group of class {number}", links=links, number=roman(group.assur_class))
        title += f" ({tr(group.kind)})" if group.kind and group.kind in _KINDS else ""
    earlier = plan.routes[: plan.planner.construction.stages.index(stage)]
    known = {spot for steps in earlier for step in steps for spot in spots_of(step)}
    notes = [_definition(plan, spot, route) for step in route for spot in spots_of(step) if spot not in known]
    if stage.is_simultaneous(route):
        notes.append(tr("The equations of this group are solved together."))
    said = " ".join(dict.fromkeys(filter(None, notes)))
    return [Heading(title, Ref("links", group.links[0])), *([Paragraph(said)] if said else [])]


def statement(plan: Plan, step: Step) -> Formula:
    """A step in symbols, with what is known of its directions as the remark."""
    return _equation(plan, step) if isinstance(step, Equation) else _similarity(plan, step)


def _definition(plan: Plan, spot: PlanPoint, route: Route) -> str:
    """What a spot is, if the scheme does not say."""
    letters, mechanism = plan.planner.letters, plan.planner.mechanism
    name, place = letters.spot(spot), letters.line(spot)
    if spot.kind == "point":
        links = listing(str(mechanism.numbers[link]) for link in mechanism.holders[spot.name])
        if name == place:
            return ""
        if len(mechanism.holders[spot.name]) > 1:
            return tr("{name} is the hinge {place} of links {links}.", name=name, place=place, links=links)
        return tr("{name} is the point {place} of link {link}.", name=name, place=place, link=links)
    link = mechanism.numbers[spot.link]
    if spot.kind == "assur":
        leads = (step.legs[0] for step in route if isinstance(step, Equation) and step.target == spot)
        first, second = (
            letters.line(leg.start, leg.end)
            if leg.kind == "turn"
            else tr("the normal to the guide at {point}", point=letters.line(leg.end))
            for leg in leads
        )
        text = tr("The Assur point {name} of link {link} is where {first} and {second} cross.")
        return text.format(name=name, link=link, first=first, second=second)
    if spot.kind == "pitch":
        return tr("{name} is the point of link {link} at the pitch point {place}.", name=name, link=link, place=place)
    if spot.kind == "strand":
        return tr("{name} is the point of link {link} where a strand meets it.", name=name, link=link)
    construction = plan.planner.construction
    said = tr("{name} is the point of link {link} that coincides with {place}.", name=name, link=link, place=place)
    if spot.kind == "curvature":
        track = construction.tracks[spot.name]
        return f"{_center_text(track, place, link)} {said}" if spot.link == track.rider else said
    legs = (leg for step in route if isinstance(step, Equation) for leg in step.legs if leg.start == spot)
    if spot.kind == "coincident" and (spot.link != FRAME or not all(map(construction.on_fixed_line, legs))):
        return said
    return ""


def _center_text(track: Track, place: str, link: int) -> str:
    """What the center of curvature of a rider is."""
    if isinstance(track.pair, GenevaDrive):
        text = tr("{place} is at the pin while that is in a slot, and at the crank's center while the wheel is held.")
        return text.format(place=place)
    return tr("{place} is the center of curvature of link {link}'s outline at the contact.", place=place, link=link)


def _equation(plan: Plan, equation: Equation) -> Formula:
    naming, construction, leg = Naming(plan), plan.planner.construction, equation.legs[0]
    chain, target = plan.planner.chain(equation), naming.of_spot(equation.target, True)
    if len(equation.legs) == 1 and construction.on_fixed_line(leg):
        return Formula(f"{target} {naming.direction(chain[0].terms[0])}" if chain else f"{target} = 0")
    parts = [naming.of_spot(equation.base, True), *(naming.of_vector(vector, True) for vector in chain)]
    known = [f"{naming.of_vector(vector, True)} {naming.direction(vector.terms[0])}" for vector in chain]
    if construction.is_fixed(equation.base):
        known.insert(0, f"{parts[0]} = 0")
    if not chain and leg.kind == "turn":
        known.append(tr("link {link} does not turn", link=plan.planner.mechanism.numbers[leg.name]))
    elif not chain and leg.kind == "roll":
        known.append(tr("the pitch circles roll without slipping"))
    elif not chain and leg.kind == "strand":
        known.append(tr("the strand neither stretches nor turns"))
    return Formula(f"{target} = {' + '.join(parts)}", "; ".join(known))


def _similarity(plan: Plan, step: Similarity) -> Formula:
    letters, spots = plan.planner.letters, (step.base, step.other, step.target)
    base, other, target = map(plan.instant.place, spots)
    remark = tr("by similarity")
    if step.target.kind == "center":
        remark = tr("by similarity; {name} is the center of mass", name=letters.spot(step.target))
    if abs(((target - base) * (other - base).conjugate()).imag) > 1e-6 * plan.instant.geometry.size**2:
        return Formula(f"△{letters.figure(*spots)} ∼ △{letters.line(*spots)}", remark)
    images = " : ".join(letters.figure(step.base, end) for end in (step.target, step.other))
    places = " : ".join(letters.line(step.base, end) for end in (step.target, step.other))
    return Formula(f"{images} = {places}", remark)
