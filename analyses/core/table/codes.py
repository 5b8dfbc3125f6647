"""A design code's own check, on characteristic values. The user types the code's factors; none is shipped."""

from typing import Annotated, Any

from pydantic import Discriminator, Field, Tag

from analyses.core.fields import Between, Input, Line, Positive, Unit
from analyses.core.validation import variant_tag

PartialFactor = Annotated[float, Between(0.1, 1000)]
_NOT_KNOWN = "Null while it is not known, which leaves the table incomplete."


class LoadCode(Input):
    """It passes when γf·γm·Lk/Sk is 1 or less."""

    clause: Line = ""
    characteristic_load: Positive | None = Field(description=_NOT_KNOWN)
    characteristic_strength: Positive | None = Field(description=_NOT_KNOWN)
    load_factor: PartialFactor
    material_factor: PartialFactor
    unit: Unit = Field(default="", description="Of both characteristic values. By default the target's.")

    def without_values(self) -> "LoadCode":
        return self.model_copy(update={"characteristic_load": None, "characteristic_strength": None})


class FatigueCode(Input):
    """It passes when DFF·required life/characteristic life is 1 or less."""

    clause: Line = ""
    characteristic_life: Positive | None = Field(description=_NOT_KNOWN)
    design_fatigue_factor: PartialFactor
    required_life: Positive | None = Field(default=None, description="By default the target's. A formula has none.")
    unit: Unit = Field(default="", description="Of the lives given here. By default the target's.")

    def without_values(self) -> "FatigueCode":
        return self.model_copy(update={"characteristic_life": None})


def code_kind(code: Any) -> str:
    """Either "load" or "fatigue", for a code or for its values."""
    keys = code if isinstance(code, dict) else getattr(code, "__dict__", {})
    return "fatigue" if "characteristic_life" in keys or "design_fatigue_factor" in keys else "load"


Code = Annotated[
    Annotated[LoadCode, Tag(variant_tag("load"))] | Annotated[FatigueCode, Tag(variant_tag("fatigue"))],
    Discriminator(lambda code: variant_tag(code_kind(code))),
]
