"""The method's seven steps, and how far a table has come."""

from dataclasses import dataclass

from django.urls import reverse

from analyses.tables.sheets import Sheet


@dataclass(frozen=True)
class Step:
    title: str
    done: bool
    advice: str
    action: str = ""
    dialog: str = ""  # the address that the action opens


def seven_steps(sheet: Sheet) -> list[Step]:
    table, result = sheet.table, sheet.result
    basic = table.level == "basic"

    def judged(what: str) -> bool:
        return bool(result.sources) and not any(what in source.missing for source in result.sources)

    def action(label: str, route: str) -> tuple[str, str]:
        return label, reverse(route, args=[table.pk])

    together = "Type it in the table, or start a round to score blind as a team."
    return [
        Step(
            "Target",
            bool(table.target_variable),
            "Name the one property that must not go wrong, such as the fatigue life of a mooring line.",
            *action("Name the target variable", "table-edit"),
        ),
        Step(
            "Sources",
            bool(result.sources),
            "List what makes the target uncertain: loads, materials, tolerances, and the errors of your models.",
            *action("List sources", "sources-add"),
        ),
        Step(
            "Sensitivity",
            judged("sensitivity"),
            f"Score from 1 to 10 how strongly each source reaches the target; 0 is no effect. {together}"
            if basic
            else "Give each source's slope: 1 passes a change on as it is. Type it, or pick it on the fan (∠).",
        ),
        Step(
            "Size",
            judged("size"),
            f"Score from 1 to 10 how much each source varies. {together}"
            if basic
            else "Give each source's standard deviation, such as 10 %. Or work it out from a range or data (±).",
        ),
        Step(
            "Combine",
            result.complete,
            "The total and the shares follow by themselves once every source is judged.",
            *(() if basic else action("Add correlations", "table-correlations")),
        ),
        Step(
            "Evaluate",
            result.complete,
            "See which sources dominate, and compare the total with that of the other concepts.",
        )
        if basic
        else Step(
            "Evaluate",
            result.complete and result.nominal is not None,
            "Give the nominal values or a formula, and the margin you require, and read the verdict.",
            *action("Set nominal values", "table-target"),
        ),
        Step(
            "Improve",
            bool(table.improvements),
            "Start with the largest share. Record what the team will do about it.",
            *action("Record improvements", "table-improvements"),
        ),
    ]
