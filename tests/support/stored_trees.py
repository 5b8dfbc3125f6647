def event(name, probability):
    return {"name": name, "model": {"type": "probability", "probability": probability}}


# P = 1 − (1 − 0.01)(1 − 0.1 · 0.2) = 0.0298
PUMPS = {
    "kind": "fault-tree",
    "name": "Cooling",
    "gates": [
        {"name": "No flow", "type": "or", "inputs": ["Power", "Both pumps"]},
        {"name": "Both pumps", "type": "and", "inputs": ["Pump A", "Pump B"]},
    ],
    "events": [event("Power", 0.01), event("Pump A", 0.1), event("Pump B", 0.2)],
}
LEAK = {
    "name": "Leak",
    "frequency": 2,
    "functional_events": [{"name": "Cooling", "gate": "No flow"}],
    "paths": [
        {"steps": [{"event": "Cooling", "state": state}], "end_state": end}
        for state, end in (("success", "Safe"), ("failure", "Melt"))
    ],
}
WHOLE_MODEL = {
    **PUMPS,
    "events": [event("Power", 0.01), event("Pump A", 0.1), event("Pump B", 0.1)],
    "house_events": [{"name": "Winter"}],
    "common_cause_groups": [{"name": "Pumps", "members": ["Pump A", "Pump B"], "factors": [0.1]}],
    "event_trees": [LEAK],
}
OPEN_PSA = b"""<opsa-mef><define-fault-tree name="Small">
<define-gate name="top"><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>
<define-basic-event name="a"><float value="0.5"/></define-basic-event>
<define-basic-event name="b"><float value="0.5"/></define-basic-event>
</define-fault-tree></opsa-mef>"""
