"""The force analysis of one position: free bodies, force polygons and Zhukovsky's lever."""

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Heading, Paragraph
from mechsim.drawing.diagram import stack
from mechsim.drawing.page_layout import lay_out
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Table
from mechsim.dynamics.masses import massive
from mechsim.views.dynamics_tables import force_tables, peak_tables
from mechsim.views.kinetostatics import charts as force_charts
from mechsim.views.kinetostatics.figures import body_figure, lever_figure, snapshot_of
from mechsim.views.kinetostatics.lever import Lever
from mechsim.views.kinetostatics.working import body_lines, equal_share_tables, lever_lines, load_lines, reaction_table
from mechsim.views.notes import no_masses_note, notes, pace_note, period_notes
from mechsim.views.request import Request, cursor_of, position_text


def figure(analysis: Analysis, request: Request) -> Figure:
    """Each group set free beside its polygon, from the last group to the driving link, and then the lever."""
    snapshot = snapshot_of(analysis, request)
    figures = [body_figure(analysis, request, snapshot, snapshot.body(block))[0] for block in snapshot.blocks]
    if (lever := Lever(snapshot)).solved:
        figures.append(lever_figure(lever)[0])
    caption = tr("{title} at {at}", title=tr("Force analysis"), at=position_text(analysis, request))
    return lay_out(figures, caption)


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The effort and the reactions over the cycle with their peaks, after those of the position if one is asked for."""
    snapshot = snapshot_of(analysis, request)
    here = [reaction_table([snapshot.body(block) for block in snapshot.blocks]), *equal_share_tables(snapshot)]
    cycle = [
        *force_tables(analysis.forces(request.true_delta)),
        *peak_tables(analysis.cycle_forces(request.true_delta)),
    ]
    return cycle if request.at is None else here + cycle


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The loads, each group worked, the check by the lever, and then the forces over the cycle."""
    snapshot, whole = snapshot_of(analysis, request), analysis.cycle_forces(request.true_delta)
    introduction = tr(
        "By d'Alembert's principle, the links are in equilibrium at {at} once their inertia forces and couples are "
        "added to the loads. The groups are set free one by one, from the last to the driving link. R₁₂ is the "
        "reaction of link 1 on link 2, h a force's arm, and ⟨R⟩ a length on the polygon in mm. Counter-clockwise "
        "moments are positive.",
        at=position_text(analysis, request),
    )
    pace = tr("The driver follows the true motion.") if request.true_motion else pace_note(analysis.mechanism)
    blocks: list[Block] = [Paragraph(f"{introduction} {pace}"), *(Paragraph(note, True) for note in notes(whole))]
    blocks += [] if massive(analysis.mechanism) else [Paragraph(no_masses_note())]
    blocks += [Heading(tr("Loads and inertia")), *load_lines(snapshot)]
    bodies = [snapshot.body(block) for block in snapshot.blocks]
    for body in bodies:
        drawn, scale = body_figure(analysis, request, snapshot, body)
        blocks += [Heading(body.title), drawn, *body_lines(snapshot, body, scale)]
    blocks += [reaction_table(bodies), *equal_share_tables(snapshot)]
    if (lever := Lever(snapshot)).solved:
        drawn, scale = lever_figure(lever)
        explanation = tr(
            "The velocity plan is turned by 90°, and each force is put at the image of its point. Its moment about "
            "the pole, times the scale factor, is its power. A couple M acts on the lever as M′ = M·ω/μ. "
            "All the powers must sum to zero."
        )
        blocks += [Heading(tr("Zhukovsky's lever")), Paragraph(explanation), drawn, *lever_lines(lever, scale)]
    cursor, title = cursor_of(analysis, request), tr("Forces over the cycle")
    charts = [*force_charts.effort_charts(whole)[:2], force_charts.hinge_chart(whole)]
    blocks += [
        Heading(title),
        stack([c for c in charts if c.curves], title, cursor),
        *peak_tables(whole, analysis.counting()),
    ]
    blocks += map(Paragraph, period_notes(analysis.mechanism))
    blocks += force_charts.friction_lines(whole)
    if massive(analysis.mechanism):
        title = tr("Shaking force and moment")
        blocks += [Heading(title), stack(force_charts.shaking_charts(whole), title, cursor)]
        blocks += [Heading(tr("Counterweights")), *force_charts.balance_lines(analysis.balance())]
    return blocks
