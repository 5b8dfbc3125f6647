from django.apps import AppConfig


class ReviewConfig(AppConfig):
    name = "analyses.review"

    def ready(self) -> None:
        from analyses.notices.messages import READERS
        from analyses.review.notices import news_of_findings

        READERS[("finding",)] = news_of_findings
