import math

from tests.support.drive_trains import CLOSE, HOLD
from tests.support.drive_trains import part as component

MOTOR_ENTRY = {"name": "Motor", "type": "motor", "broken": {"start": 0.01, "repair": 8}, "source": "Test rig"}
MOTOR = component("motor", "motor", "shaft", broken={"start": 0.01, "repair": 8}, source="Test rig", library="Motor")
WINCH = {
    "kind": "drive-train",
    "name": "Winch",
    "rest_h": 100,
    "action_h": 1,
    "samples": 100,
    "components": [
        MOTOR,
        component("brake", "brake", "shaft", broken={"rest": 1e-4, "repair": 8}, blocked={"start": 0.002, "repair": 8}),
        component("drum", "drum", "shaft", "gate", ratio=2, broken={"start": 0.001, "repair": 8}),
    ],
    "functions": [HOLD, {**CLOSE, "allowed_failure_probability": 0.005}],
}
P_HOLD, P_CLOSE = 1 - math.exp(-0.01), 1 - 0.99 * 0.998 * 0.999
