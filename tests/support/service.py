"""Monitoring, with what it can follow."""

LIFE_TABLE = {
    "kind": "table",
    "name": "Pin life",
    "level": "enhanced",
    "target": {"type": "life", "life": 30, "required_life": 10, "unit": "years"},
    "sources": [{"name": "Scatter", "sensitivity": 1, "size": 0.5}],
}
MONITORING = {
    "kind": "monitoring",
    "name": "Gauge",
    "exponent": 3,
    "strength": 9,
    "histories": [{"start": "2024-01-01", "duration": 86400, "values": [0, 500, -300, 400]}],
}


def add_monitoring(person, concept):
    made, specimens = f"concepts/{concept}/evidence/", [(50, 9e6), (50, 7e6), (100, 1.1e6), (100, 9e5)]
    tests = {"kind": "sn-test", "name": "Coupons", "specimens": [{"stress": s, "cycles": n} for s, n in specimens]}
    return {"gauge": person.post(made, **MONITORING)["id"], "coupons": person.post(made, **tests)["id"]}
