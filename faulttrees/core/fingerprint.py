"""The fingerprint of a fault tree or a drive train."""

import json
from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from analyses.core.fingerprints import digest, given_values

_WORDS = ("description", "credit", "label", "basis", "source", "library")

# Stored fingerprints count these keys even at their defaults. Never add to them.
_KEYS_OF_FORMAT_1 = """
    action action_h action_sd allowed_failure_probability basis beta blocked broken common_cause common_cause_groups
    components cost_per_failure cost_per_hour_down costs credit currency cut_off cut_sets cycles_per_year
    description distribution duty end_state error_factor event event_trees events exposure factors first_test
    frequency functional_events functions gate gates group house_events initiating_event inputs investment k kind
    label library location maintenance_per_year max_order members mission_time model motion name negated on_demand
    operation_per_year options paths probability ratio real_rate relative_sd repair repair_sd repair_time
    requirement rest rest_h rest_sd samples seed service_life_years shared source start start_sd state steps stop
    stop_sd top type uncertainty undeveloped
"""
_ALWAYS_COUNTED = frozenset(_KEYS_OF_FORMAT_1.split())


def basis_of(document: BaseModel, also_without: Mapping[str, Any] | None = None) -> str:
    """Changes with anything that the result rests on, and not with the words around it."""

    def bare(value: Any) -> Any:
        if isinstance(value, list):
            return [{key: item for key, item in each.items() if key not in _WORDS} for each in value]
        return value

    without = {**dict.fromkeys(("name", *_WORDS), True), **(also_without or {})}
    content = given_values(document, without, _ALWAYS_COUNTED)
    return digest(json.dumps({key: bare(value) for key, value in content.items()}, sort_keys=True))
