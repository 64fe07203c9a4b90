"""The acceleration plan, with the scheme in the same position."""

from mechsim.views.plans.polygon import ACCELERATION
from mechsim.views.plans.tables import PlanView

_VIEW = PlanView(ACCELERATION)
figure, tables, section = _VIEW.figure, _VIEW.tables, _VIEW.section
