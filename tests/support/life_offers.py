from dataclasses import replace

from analyses.core.failure_offers import WeibullOffer
from analyses.projects.studies import STUDY_KINDS, FailureOffers


def let_worksheets_offer_lives(monkeypatch):
    """They stand in for a kind of study that fits lives. Gives the fit, which a test may change."""
    fit = {"shape": 1.5, "scale": 90_000, "location": 1000}
    offers = FailureOffers(
        "Life data", lambda ids: dict.fromkeys(ids, WeibullOffer(**fit, basis="Fitted.")), gives_lives=True
    )
    monkeypatch.setitem(STUDY_KINDS, "fmea", replace(STUDY_KINDS["fmea"], failure_offers=offers))
    return fit
