from typing import Annotated, Literal

from pydantic import Field

from analyses.core.fields import Between, Input, Whole

Check = Literal["monte-carlo", "rare-event", "sobol"]
CHECKS: dict[Check, str] = {"monte-carlo": "Monte Carlo check", "rare-event": "Rare event", "sobol": "Sobol indices"}


class CheckOptions(Input):
    checks: list[Check] = Field(default=["monte-carlo"], max_length=len(CHECKS))
    samples: Annotated[int, Whole(100, 10**10)] = Field(default=1_000_000, description="Of the Monte Carlo check.")
    seed: Annotated[int, Whole(0, 2**53)] = 1
    coefficient_of_variation: Annotated[float, Between(0.002, 0.5)] = Field(
        default=0.03, description="What the rare event's probability is worked out to."
    )
