"""The velocity plan, with the scheme in the same position."""

from mechsim.views.plans.polygon import VELOCITY
from mechsim.views.plans.tables import PlanView

_VIEW = PlanView(VELOCITY)
figure, tables, section = _VIEW.figure, _VIEW.tables, _VIEW.section
