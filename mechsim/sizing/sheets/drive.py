"""The motor of a drive, the split of its ratio, and the power, speed and torque on each shaft."""

import math
from typing import Annotated, NamedTuple

from mechsim.core.expressions import KILO, PI, Expr, product, rounded, sqrt
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import FRACTION, OneOf, Rows, Scalar, Uses, Value
from mechsim.sizing.labels import PINION, RATIO, WHEEL, Sentence
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import RatioTolerance, above_zero, check_ratio, sized, torque_of
from mechsim.sizing.standards import closest, data

_KINDS = {
    "v-belt": phrase("V-belt"),
    "flat-belt": phrase("flat belt"),
    "chain": phrase("roller chain"),
    "gear": phrase("enclosed spur or helical gears"),
    "bevel": phrase("enclosed bevel gears"),
    "open-gear": phrase("open spur gears"),
    "open-bevel": phrase("open bevel gears"),
    "worm-1": phrase("worm with one start"),
    "worm-2": phrase("worm with two starts"),
    "worm-4": phrase("worm with four starts"),
    "coupling": phrase("coupling"),
}
_POWER, _SPEED, _TORQUE = phrase("Power"), phrase("Speed of rotation"), phrase("Torque")


class _Stage(NamedTuple):
    stage: Annotated[str | None, OneOf(phrase("Kind of stage"), _KINDS)]
    ratio: Annotated[Value | None, Scalar("u_{}", "", RATIO)]
    efficiency: Annotated[Value | None, Scalar("η_{}", "", phrase("Efficiency"), possible=FRACTION, unchecked=True)]
    pinion_teeth: Annotated[Value | None, Scalar("z_{}", "", PINION, whole=True)]
    wheel_teeth: Annotated[Value | None, Scalar("Z_{}", "", WHEEL, whole=True)]
    idlers: Annotated[Value, Scalar("i_{}", "", phrase("Idler gears"), default=0, possible=(0, 10), whole=True)]

    @property
    def usual(self) -> list[float]:
        """The least and the greatest usual ratio."""
        return data("drives")["stages"][self.stage]["ratios"]


def _output(
    calc: Calculation,
    output_power: Annotated[Value | None, Scalar("P", "kW", phrase("Power at the output"), (0.01, 1000))],
    output_speed: Annotated[Value | None, Scalar("n", "rpm", phrase("Speed of the output"))],
    output_torque: Annotated[Value | None, Scalar("T", "N·m", phrase("Torque at the output"))],
    pull: Annotated[Value | None, Scalar("F", "N", phrase("Pull of a conveyor"))],
    belt_speed: Annotated[Value | None, Scalar("v", "m/s", phrase("Speed of a conveyor"))],
    drum: Annotated[Value | None, Scalar("D", "mm", phrase("Diameter of its drum"))],
) -> tuple[Value | None, Value | None]:
    calc.one_of("output_power", "output_torque", "pull")
    calc.one_of("output_speed", "drum")
    if drum:
        output_speed = calc.take("output_speed", 60 * KILO * calc.need("belt_speed") / (PI * drum))
    if pull:
        output_power = calc.take("output_power", pull * calc.need("belt_speed") / KILO)
    if output_torque:
        turning = output_speed or calc.need("output_speed")
        output_power = calc.take("output_power", PI * output_torque * turning / (30 * KILO))
    return output_power, output_speed


def _efficiencies(calc: Calculation, stages: dict[int, _Stage], bearing: Value) -> tuple[dict[int, Expr], Value]:
    """What each stage passes on, its bearings included, and the efficiency of the whole."""
    meshes: dict[int, Expr] = {}
    for k, stage in stages.items():
        if stage.stage is None:
            raise calc.lack(f"stage{k}")
        each = calc.take(f"efficiency{k}", data("drives")["stages"][stage.stage]["efficiency"])
        meshes[k] = each ** int(1 + stage.idlers) if stage.idlers else each
        if stage.idlers:
            note = phrase("Each idler leaves the ratio as it is, reverses the output, and adds a mesh and bearings.")
            calc.warn(note)
    pairs = calc.take("bearing_pairs", sum(1 + int(stage.idlers) for stage in stages.values()))
    efficiency = product(meshes.values()) * bearing**pairs
    whole = calc.step("efficiency", "η", efficiency, "", phrase("Efficiency of the drive"))
    left, passed = int(pairs), {}
    for k, stage in stages.items():
        own = min(left, 1 + int(stage.idlers))
        passed[k], left = meshes[k] * (bearing if own == 1 else bearing**own), left - own
    return passed, whole


def _known_ratios(calc: Calculation, stages: dict[int, _Stage]) -> dict[int, Value]:
    known = {}
    for k, stage in stages.items():
        if stage.pinion_teeth and stage.wheel_teeth:
            calc.one_of(f"ratio{k}", f"wheel_teeth{k}")
            known[k] = calc.take(f"ratio{k}", stage.wheel_teeth / stage.pinion_teeth)
        elif stage.ratio or stage.stage == "coupling":
            known[k] = calc.take(f"ratio{k}", 1)
    return known


def _motor_speed(calc: Calculation, output_speed: Expr, free: list[_Stage], fixed: float) -> Expr:
    """The most wanted motor speed at which the free stages have usual ratios; or else the nearest to that."""
    low, high = (fixed * math.prod(stage.usual[end] for stage in free) for end in (0, 1))
    running = 1 - calc.take("motor_slip", 4) / 100

    def miss(synchronous: float) -> float:
        ratio = synchronous * float(running / output_speed)
        # A belt with no other stage to make up for it should have a ratio that standard pulleys give.
        alone = len(free) == 1 and "belt" in str(free[0].stage)
        odd = alone and abs(closest(data("drives")["pulleys"]["ratios"], ratio / fixed) * fixed / ratio - 1) > 0.025
        return max(1, low / ratio, ratio / high) * (1.6 if odd else 1)

    fastest = data("belts")["v"]["rated_speeds"][-1] if calc.inputs.get("stage1") == "v-belt" else math.inf
    best = min((speed for speed in data("drives")["motors"]["speeds"] if speed <= fastest), key=miss)
    return calc.step("synchronous_speed", "n_s", best, "rpm", phrase("Synchronous speed")) * running


def _share(stage: _Stage, others: list[_Stage], ratio: Expr) -> float:
    """The ratio of `stage`, if it and the `others` after it make `ratio`."""
    if not others:
        return ratio
    if [each.stage for each in (stage, *others)] == ["gear", "gear"]:
        return sqrt(ratio) / 0.88
    # Each takes the same place within its usual range, on a logarithmic scale.
    low, high = (math.prod(each.usual[end] for each in (stage, *others)) for end in (0, 1))
    place = math.log(float(ratio) / low) / math.log(high / low)
    share = stage.usual[0] * (stage.usual[1] / stage.usual[0]) ** place
    return closest(data("drives")["pulleys"]["ratios"], share) if "belt" in str(stage.stage) else float(f"{share:.3g}")


def _split(calc: Calculation, stages: dict[int, _Stage], ratios: dict[int, Value], whole: Value) -> None:
    """Add the ratios of the free stages to `ratios`. Belts go first, as their pulleys come in steps."""
    free = sorted((k for k in stages if k not in ratios), key=lambda k: "belt" not in str(stages[k].stage))
    for index, k in enumerate(free):
        taken = [ratio for ratio in ratios.values() if float(ratio) != 1]
        left = whole / product(taken) if taken else whole
        ratios[k] = calc.take(f"ratio{k}", _share(stages[k], [stages[other] for other in free[index + 1 :]], left))


def _teeth(calc: Calculation, stages: dict[int, _Stage], ratios: dict[int, Value]) -> None:
    """Warn of unusual ratios, and replace each in `ratios` by what whole teeth give."""
    for k, stage in stages.items():
        if k not in ratios:
            continue
        low, high = stage.usual
        if not low <= round(ratios[k], 9) <= high:
            text = phrase("The ratio of stage {number} is {value}; {low} to {high} is usual for its kind.")
            calc.warn(text, number=k, value=ratios[k], low=low, high=high)
        if stage.pinion_teeth and not stage.wheel_teeth:
            wheel = above_zero(calc.take(f"wheel_teeth{k}", rounded(stage.pinion_teeth * ratios[k])), f"ratio{k}")
            ratios[k] = calc.step(f"actual_ratio{k}", f"u_{k}′", wheel / stage.pinion_teeth, "", phrase("Actual ratio"))


def _shafts(
    calc: Calculation, power: Value | None, speed: Value, ratios: dict[int, Value], passed: dict[int, Expr]
) -> Value:
    """The table of shafts: 0 is the motor's, and each other follows the stage of its number. Returns the last speed."""
    for k in (0, *passed):

        def label(quantity: str, k: int = k) -> str:
            text = phrase("{quantity}, after stage {number}") if k else phrase("{quantity}, at the motor")
            return Sentence(text, quantity=quantity, number=k)

        speed = calc.step(f"speed{k}", f"n_{k}", speed / ratios[k] if k else speed, "rpm", label(_SPEED))
        if power:
            power = calc.step(f"power{k}", f"P_{k}", power * passed[k] if k else power, "kW", label(_POWER))
            calc.step(f"torque{k}", f"T_{k}", torque_of(power, speed), "N·m", label(_TORQUE))
    return speed


@sheet(
    "drive-power",
    phrase("Motor and ratios"),
    phrase("The motor for a drive, the split of its ratio, and the power, speed and torque on each shaft."),
    {"pull": "4 kN", "belt_speed": 1.2, "drum": 350, "stage1": "v-belt", "stage2": "gear", "stage3": "coupling"},
    answers="motor_power motor_speed ratio",
)
def drive_power(
    calc: Calculation,
    output: Annotated[tuple[Value | None, Value | None], Uses(_output)],
    motor_power: Annotated[Value | None, Scalar("P_m", "kW", phrase("Power of the motor"))],
    motor_speed: Annotated[Value | None, Scalar("n_m", "rpm", phrase("Speed of the motor"))],
    motor_slip: Annotated[
        Value | None, Scalar("s", "%", phrase("Slip of the motor"), possible=(0, 50), unchecked=True)
    ],
    stages: Annotated[dict[int, _Stage], Rows(phrase("Stage {number}"), _Stage, 6)],
    bearing_pairs: Annotated[Value | None, Scalar("k", "", phrase("Pairs of bearings"), possible=(0, 100), whole=True)],
    bearing_efficiency: Annotated[
        Value, Scalar("η_b", "", phrase("Efficiency of a pair of bearings"), default=0.99, possible=FRACTION)
    ],
    ratio_tolerance: RatioTolerance,
) -> None:
    output_power, output_speed = output
    passed, efficiency = _efficiencies(calc, stages, bearing_efficiency)
    power = motor_power
    if output_power:
        power = calc.needed("motor_power", output_power / efficiency)
        calc.at_least(sized(calc, "motor_power", output_power / efficiency, data("drives")["motors"]["ratings"]), power)
    elif motor_power:
        calc.take("output_power", motor_power * efficiency)

    ratios = _known_ratios(calc, stages)
    if free := [stage for k, stage in stages.items() if k not in ratios]:
        if output_speed:
            fixed = float(product(ratios.values()))
            motor_speed = calc.take("motor_speed", lambda: _motor_speed(calc, output_speed, free, fixed))
            whole_ratio = calc.step("ratio", "u", motor_speed / output_speed, "", phrase("Ratio of the drive"))
            _split(calc, stages, ratios, whole_ratio)
        elif motor_speed or not power:
            raise calc.lack("output_speed", f"ratio{min(stages.keys() - ratios.keys())}")
    else:
        whole = calc.step("ratio", "u", product(ratios.values()), "", phrase("Ratio of the drive"))
        motor_speed = motor_speed or (output_speed and calc.take("motor_speed", output_speed * whole))
    _teeth(calc, stages, ratios)
    if motor_speed:
        last = _shafts(calc, power, motor_speed, ratios, passed)
        if output_speed:
            check_ratio(calc, last, output_speed, ratio_tolerance)
        else:
            calc.take("output_speed", last)
