"""What an API request can say of a file that holds a study."""

from drf_spectacular.utils import OpenApiParameter

from analyses.readings.queries import CORRECTIONS

CHOICES = [
    OpenApiParameter("filename", description="Names the table, if the file has no title."),
    OpenApiParameter("kind", description="`table`, `fmea`, `gearbox` or a kind of evidence."),
    OpenApiParameter("level", enum=["basic", "enhanced", "probabilistic"]),
    *CORRECTIONS,
]
