"""The routes of a site, and of the histories that it weights."""

from tests.support.routes import api, form, reads
from tests.support.seas import add_site_and_history

SEA_ROUTES = [
    *reads("viewer", "/evidence/{site}/spectra/"),
    *form("/evidence/{sea_history}/site/", "facilitator", {"site": "{site}", "seen": "{}"}),
    api("GET", "evidence/{site}/spectra/", "viewer"),
    api("PUT", "evidence/{sea_history}/site/", "facilitator", 200, {"site": "{site}"}),
]


def ids_for_seas(team):
    return add_site_and_history(team.owner, team.concept)
