from django.apps import AppConfig


class WorkshopsConfig(AppConfig):
    name = "analyses.workshops"

    def ready(self) -> None:
        from analyses.actions.access import DOORS
        from analyses.notices.messages import LAPSES, READERS
        from analyses.projects.journal import AUDIENCES, OBSERVERS
        from analyses.projects.log_lines import NUMBERED
        from analyses.workshops.access import rooms_concerned
        from analyses.workshops.notices import lapsed_in_workshops, news_of_comments, news_of_rounds
        from analyses.workshops.services.minutes import DOOR_TO_ACTIONS
        from analyses.workshops.services.questions import admit_new_rows
        from analyses.workshops.stage import AGENDA

        DOORS.append(DOOR_TO_ACTIONS)
        AUDIENCES.append(rooms_concerned)
        OBSERVERS.append(admit_new_rows)
        NUMBERED["workshop", "step"] = {step: title for step, (title, _) in AGENDA.items()}
        READERS[("round",)] = news_of_rounds
        READERS[("comment",)] = news_of_comments
        LAPSES.append(lapsed_in_workshops)
