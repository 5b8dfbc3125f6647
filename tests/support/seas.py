"""Records of sea states."""

from analyses.core.evidence.sea.invented import invented_record
from analyses.core.evidence.series import iso_dates

HISTORY = {"kind": "load-history", "name": "Fairlead", "exponent": 3, "strength": 90, "service_life": 20}


def as_lists(record):
    return {key: iso_dates(values) if key == "dates" else values.tolist() for key, values in record.items()}


def small_site(name="Buoy"):
    return {"kind": "sea-states", "name": name, **as_lists(invented_record(1.01, step_hours=12))}


def add_site_and_history(person, concept):
    """A history of one run, and a site that could weight it."""
    made, run = f"concepts/{concept}/evidence/", {"name": "F-Hs2.25-Tz6.5", "values": [0, 50, -30, 40], "duration": 60}
    return {
        "site": person.post(made, **small_site())["id"],
        "sea_history": person.post(made, **HISTORY, conditions=[run])["id"],
    }
