"""The routes of a site, of the histories that it weights, and of monitoring."""

from tests.support.routes import api, form, reads
from tests.support.seas import add_site_and_history
from tests.support.service import add_monitoring

SEA_ROUTES = [
    *reads("viewer", "/evidence/{site}/spectra/"),
    *form("/evidence/{sea_history}/site/", "facilitator", {"site": "{site}", "seen": "{}"}),
    api("GET", "evidence/{site}/spectra/", "viewer"),
    api("PUT", "evidence/{sea_history}/site/", "facilitator", 200, {"site": "{site}"}),
    *form("/evidence/{gauge}/follows/", "facilitator", {"curve": "{coupons}", "seen": "{}"}),
    api("PATCH", "evidence/{gauge}/follows/", "facilitator", 200, {"curve": "{coupons}"}),
]


def ids_for_seas(team):
    return add_site_and_history(team.owner, team.concept) | add_monitoring(team.owner, team.concept)
