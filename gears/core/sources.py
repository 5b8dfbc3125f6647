"""What both kinds of gear study say of themselves."""

from analyses.core.blocks import Paragraph

NO_RATING = (
    "This is not a full AGMA 2001 or ISO 6336 rating. It compares concepts and margins early in a design, "
    "and does not replace the rating that a standard or a customer demands."
)
NO_RATING_BLOCK = Paragraph(NO_RATING)

RACK_STUDY = "a VMEA study of Ocean Harvesting Technologies' rack and pinion"
KISSLING = "U. Kissling and M. Stangl, Documentation of Gearbox Reliability: an Upcoming Demand (2017)"
