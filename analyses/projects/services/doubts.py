"""Doubts that a copy takes over from its original, where no link can go along to raise them again."""

from analyses.accounts.models import User
from analyses.core.errors import quote
from analyses.projects.dependences import dependences_of
from analyses.projects.journal import writing
from analyses.projects.models import Study
from analyses.projects.standings import evaluate_study


def carry_doubts(original: Study, copy: Study) -> None:
    """For other services, inside their own write."""
    if not (reasons := evaluate_study(original).standing.reasons):
        return
    raised_again = {reason.sentence for reason in evaluate_study(copy).standing.reasons}
    opening = f"Its values were taken from {quote(original.name)} while that was not current."
    inherited = {each["sentence"] for each in original.carried_doubts}
    copy.carried_doubts = [
        {
            "standing": each.standing,
            "sentence": each.sentence if each.sentence in inherited else f"{opening} {each.sentence}",
        }
        for each in reasons
        if each.sentence not in raised_again
    ]
    copy.save(update_fields=["carried_doubts"])


def note_cut_links(original: Study, copy: Study) -> None:
    """A copy is there to be varied, so this leaves it current. For other services, inside their own write."""
    kept = {each.subject for each in dependences_of([copy.pk])}
    had = {each["subject"]: each["origin"] for each in original.cut_links}
    had |= {each.subject: each.on.name for each in dependences_of([original.pk])}
    copy.cut_links = [{"subject": subject, "origin": origin} for subject, origin in had.items() if subject not in kept]
    copy.save(update_fields=["cut_links"])


def settle_doubts(*, study: Study, actor: User) -> Study:
    with writing(study, actor, study.editor) as (study, journal):
        if not study.carried_doubts:
            return study
        doubts = " ".join(each["sentence"] for each in study.carried_doubts)
        study.carried_doubts = []
        study.save(update_fields=["carried_doubts"])
        journal.log(study, "vouched for the copied values of", new={"doubts": doubts})
        journal.revise(study)
    return study
