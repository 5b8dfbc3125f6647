from django.urls import path

from analyses.projects.views.projects import delete, edit, restore
from analyses.workshops.api import board as board_api
from analyses.workshops.api import minutes as minutes_api
from analyses.workshops.api import rooms as rooms_api
from analyses.workshops.api import rounds as rounds_api
from analyses.workshops.forms.board import ChecklistForm
from analyses.workshops.models import Card, Checklist, Comment, Workshop
from analyses.workshops.services import rooms
from analyses.workshops.services.board import take_checklist_item
from analyses.workshops.views import board, console, joining, minutes, room, rounds

urlpatterns = [
    path("rounds/<int:pk>/vote/", rounds.vote, name="round-vote"),  # the busiest comes first
    path("room/", joining.enter_code, name="room-code"),
    path("room/<str:code>/", joining.join, name="room-join"),
    path("projects/<int:pk>/workshops/", console.workshop_list, name="workshops"),
    path("projects/<int:pk>/workshops/new/", console.new_workshop, name="workshop-new"),
    path("workshops/<int:pk>/", console.console, name="workshop"),
    path("workshops/<int:pk>/projector/", console.projector, name="projector"),
    path("workshops/<int:pk>/rename/", console.rename, name="workshop-rename"),
    path("workshops/<int:pk>/tables/", console.choose_tables, name="workshop-tables"),
    path("workshops/<int:pk>/renew/", console.renew, name="workshop-renew"),
    path("workshops/<int:pk>/set/", console.control, {"service": rooms.update_workshop}, name="workshop-set"),
    path("workshops/<int:pk>/timer/", console.control, {"service": rooms.set_timer}, name="workshop-timer"),
    path("workshops/<int:pk>/hand-over/", console.control, {"service": rooms.hand_over}, name="workshop-hand-over"),
    path("workshops/<int:pk>/take-item/", console.control, {"service": take_checklist_item}, name="checklist-take"),
    path("workshops/<int:pk>/end/", console.end_or_reopen, {"service": rooms.end_workshop}, name="workshop-end"),
    path(
        "workshops/<int:pk>/reopen/", console.end_or_reopen, {"service": rooms.reopen_workshop}, name="workshop-reopen"
    ),
    path("workshops/<int:pk>/delete/", console.delete, name="workshop-delete"),
    path("workshops/<int:pk>/restore/", restore, {"model": Workshop}, name="workshop-restore"),
    path("participants/<int:pk>/admission/", console.admission, name="admission"),
    path("workshops/<int:pk>/room/", room.room, name="room"),
    path("workshops/<int:pk>/people/", room.people, name="room-people"),
    path("workshops/<int:pk>/events/", room.events, name="room-events"),
    path("workshops/<int:pk>/here/", room.report_presence, name="room-here"),
    path("workshops/<int:pk>/me/", room.own_part, name="room-me"),
    path("workshops/<int:pk>/leave/", room.leave, name="room-leave"),
    path("workshops/<int:pk>/board/", board.board_page, name="board"),
    path("workshops/<int:pk>/cards/new/", board.add_card, name="card-add"),
    path("cards/<int:pk>/", board.edit_card, name="card"),
    path("cards/<int:pk>/place/", board.place_card, name="card-place"),
    path("cards/<int:pk>/source/", board.make_source, name="card-source"),
    path("cards/<int:pk>/delete/", board.delete_card, name="card-delete"),
    path("cards/<int:pk>/restore/", restore, {"model": Card}, name="card-restore"),
    path("workshops/<int:pk>/checklists/", board.checklists, name="checklists"),
    path("projects/<int:pk>/checklists/new/", board.new_checklist, name="checklist-new"),
    path("checklists/<int:pk>/edit/", edit, {"model": Checklist, "form": ChecklistForm}, name="checklist-edit"),
    path("checklists/<int:pk>/delete/", delete, {"model": Checklist}, name="checklist-delete"),
    path("checklists/<int:pk>/restore/", restore, {"model": Checklist}, name="checklist-restore"),
    path("tables/<int:pk>/rounds/new/", rounds.open_round, name="round-new"),
    path("worksheets/<int:pk>/rounds/new/", rounds.open_rating_round, name="rating-round-new"),
    path("rounds/<int:pk>/", rounds.round_page, name="round"),
    path("rounds/<int:pk>/move/", rounds.move, name="round-move"),
    path("rounds/<int:pk>/reveal/", rounds.reveal, name="round-reveal"),
    path("rounds/<int:pk>/settle/", rounds.settle, name="round-settle"),
    path("rounds/<int:pk>/accept-medians/", rounds.accept_medians, name="round-accept"),
    path("rounds/<int:pk>/again/", rounds.vote_again, name="round-again"),
    path("rounds/<int:pk>/close/", rounds.close, name="round-close"),
    path("sources/<int:pk>/comment/", minutes.comments, name="source-comment"),
    path("workshops/<int:pk>/comments/<int:source_id>/", minutes.workshop_comments, name="room-comments"),
    path("comments/<int:pk>/delete/", minutes.delete_comment, name="comment-delete"),
    path("comments/<int:pk>/restore/", restore, {"model": Comment}, name="comment-restore"),
    path("workshops/<int:pk>/actions/new/", minutes.new_action, name="action-new"),
]

api_urlpatterns = [
    path("rounds/<int:pk>/votes/", rounds_api.Votes.as_view(), name="votes"),  # the busiest comes first
    path("projects/<int:pk>/workshops/", rooms_api.Workshops.as_view(), name="workshops"),
    path("workshops/join/", rooms_api.Join.as_view(), name="workshop-join"),
    path("workshops/<int:pk>/", rooms_api.WorkshopDetail.as_view(), name="workshop"),
    path("workshops/<int:pk>/restore/", rooms_api.WorkshopRestore.as_view(), name="workshop-restore"),
    path("workshops/<int:pk>/tables/", rooms_api.Tables.as_view(), name="workshop-tables"),
    path("workshops/<int:pk>/code/", rooms_api.Code.as_view(), name="workshop-code"),
    path("workshops/<int:pk>/timer/", rooms_api.Timer.as_view(), name="workshop-timer"),
    path("workshops/<int:pk>/hand-over/", rooms_api.HandOver.as_view(), name="workshop-hand-over"),
    path("workshops/<int:pk>/end/", rooms_api.End.as_view(), name="workshop-end"),
    path("workshops/<int:pk>/reopen/", rooms_api.Reopen.as_view(), name="workshop-reopen"),
    path("workshops/<int:pk>/participants/", rooms_api.Participants.as_view(), name="participants"),
    path("workshops/<int:pk>/attendance/", rooms_api.Attendance.as_view(), name="attendance"),
    path("workshops/<int:pk>/events/", rooms_api.Events.as_view(), name="workshop-events"),
    path("participants/<int:pk>/", rooms_api.ParticipantDetail.as_view(), name="participant"),
    path("workshops/<int:pk>/cards/", board_api.Cards.as_view(), name="cards"),
    path("workshops/<int:pk>/diagrams/", board_api.Diagrams.as_view(), name="diagrams"),
    path("workshops/<int:pk>/checklists/", board_api.WorkshopChecklists.as_view(), name="workshop-checklists"),
    path("cards/<int:pk>/", board_api.CardDetail.as_view(), name="card"),
    path("cards/<int:pk>/restore/", board_api.CardRestore.as_view(), name="card-restore"),
    path("cards/<int:pk>/source/", board_api.MakeSource.as_view(), name="card-source"),
    path("projects/<int:pk>/checklists/", board_api.ProjectChecklists.as_view(), name="checklists"),
    path("checklists/<int:pk>/", board_api.ChecklistDetail.as_view(), name="checklist"),
    path("checklists/<int:pk>/restore/", board_api.ChecklistRestore.as_view(), name="checklist-restore"),
    path("tables/<int:pk>/rounds/", rounds_api.TableRounds.as_view(), name="rounds"),
    path("worksheets/<int:pk>/rounds/", rounds_api.WorksheetRounds.as_view(), name="rating-rounds"),
    path("workshops/<int:pk>/rounds/", rounds_api.WorkshopRounds.as_view(), name="workshop-rounds"),
    path("workshops/<int:pk>/disagreement/", rounds_api.Disagreement.as_view(), name="disagreement"),
    path("rounds/<int:pk>/", rounds_api.RoundDetail.as_view(), name="round"),
    path("rounds/<int:pk>/move/", rounds_api.Move.as_view(), name="round-move"),
    path("rounds/<int:pk>/reveal/", rounds_api.Reveal.as_view(), name="round-reveal"),
    path("rounds/<int:pk>/settle/", rounds_api.Settle.as_view(), name="round-settle"),
    path("rounds/<int:pk>/again/", rounds_api.Again.as_view(), name="round-again"),
    path("rounds/<int:pk>/close/", rounds_api.Close.as_view(), name="round-close"),
    path("sources/<int:pk>/comments/", minutes_api.SourceComments.as_view(), name="source-comments"),
    path("workshops/<int:pk>/comments/", minutes_api.WorkshopComments.as_view(), name="workshop-comments"),
    path("comments/<int:pk>/", minutes_api.CommentDetail.as_view(), name="comment"),
    path("comments/<int:pk>/restore/", minutes_api.CommentRestore.as_view(), name="comment-restore"),
    path("workshops/<int:pk>/actions/", minutes_api.Actions.as_view(), name="actions"),
]
