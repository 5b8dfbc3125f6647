from analyses.actions.models import Action
from analyses.workshops.models.board import Card, Checklist
from analyses.workshops.models.minutes import Comment
from analyses.workshops.models.rooms import FailedJoin, Participant, Workshop, WorkshopPart
from analyses.workshops.models.rounds import Question, Round, Vote

__all__ = [
    "Action",
    "Card",
    "Checklist",
    "Comment",
    "FailedJoin",
    "Participant",
    "Question",
    "Round",
    "Vote",
    "Workshop",
    "WorkshopPart",
]
