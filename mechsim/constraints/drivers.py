"""The constraints that are no pairs: drivers, and what holds an idle roller still."""

from mechsim.constraints.pairs import Joint
from mechsim.constraints.rows import Forms, Row


class DriverJoint(Joint):
    """A driver, between the link that it moves and its base. `Equations` sets its one row equal to its travel."""

    table = "drivers"

    def rows(self, forms: Forms) -> list[Row]:
        if (slider := forms.geometry.mechanism.drivers[self.name].slider) is not None:
            return [forms.travel(slider)]
        link, base = self.links
        return [Row(angles=[(link, 1), (base, -1)], value=forms.geometry.arm_error(self.name))]


class IdleSpin(Joint):
    """Holds still the roller `name`, whose spin moves nothing else."""

    table = "links"

    def rows(self, forms: Forms) -> list[Row]:
        return [Row(angles=[(self.name, 1)])]
