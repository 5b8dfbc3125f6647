"""The columns of a library of failure data, and the units that they must be in."""

import re
import unicodedata

from analyses.core.exchange.headings import recogniser
from analyses.core.exchange.reading import IGNORED

HEADINGS = {
    "name": "Name",
    "type": "Type",
    "mode": "Failure mode",
    "rest": "Rest (per hour)",
    "rest_sd": "Rest SD (per hour)",
    "start": "Start (per demand)",
    "start_sd": "Start SD (per demand)",
    "action": "Action (per hour)",
    "action_sd": "Action SD (per hour)",
    "stop": "Stop (per demand)",
    "stop_sd": "Stop SD (per demand)",
    "repair": "Repair (hours)",
    "repair_sd": "Repair SD (hours)",
    "source": "Source",
}
LONE_SD = "sd"  # it belongs to the figure on its left

_FIGURES = {
    "rest": r"rest(ing)?|stand ?by|idle|dormant",
    "start": r"start(s|ing| ?up)?",
    "action": r"action|running|operati(on|ng)",
    "stop": r"stop(s|ping)?",
    "repair": r"repairs?|mttr",
}
_SD = r"standard deviation|st(an)?d? ?dev|std|s ?d|σ|sigma"
_HOUR = r"(hours?|hrs?|h)"
_RATE = rf"(per|1 per) {_HOUR}|{_HOUR} 1|rates?|λ|lambda"
_PROBABILITY = r"(1 )?(per|on) (demand|start|stop|cycle)|probability|prob|p|percent"
_UNITS = {"rest": _RATE, "action": _RATE, "start": _PROBABILITY, "stop": _PROBABILITY, "repair": f"{_HOUR}|time"}
_FILLERS = r"mean|average|value|failures?|of|at|in|on|to|for|during"
_OTHER_UNIT = re.compile(
    r"(per|/) ?(years?|yr|annum|months?|weeks?|days?|million|thousand|1[0 ,.]*0|1e)\b|(?-i:\bFITs?\b)|\bfpmh\b"
    r"|10 ?(\^|\*\*) ?[-−]?\d|10⁻?[³⁴-⁹]|[x×*(\[] ?10[-−]\d|\b1?e[-+]?0?[3-9]\b"
    r"|(\bin |[(\[])(years|months|weeks|days|minutes|percent|%)",
    re.IGNORECASE,
)
_recognise_text = recogniser(
    {
        "type": r"((component|part) )?(type|kind)( of (component|part))?",
        "mode": r"(failure )?mode",
        "name": r"(library )?(entry|component|part|item)( name)?|name|designation",
        "source": r"(data )?(sources?|references?|origin)( of (the )?(data|figures))?",
        "unit": r"(rate )?units?( of (the )?rates?)?",
        "mean": r"mean",  # under a figure's heading, beside its SD
        IGNORED: r"no|nr|id|#|index|pos|row|remarks?|comments?|notes?|description|date|year|(part|article) (no|number)",
    }
)


def _words(heading: str) -> str:
    folded = unicodedata.normalize("NFKC", heading[:200]).casefold().replace("/", " per ").replace("%", " percent ")
    return " ".join(re.findall(r"[^\W_]+|[‰±]", folded))


def _without(words: str, *patterns: str) -> str:
    for pattern in patterns:
        words = re.sub(rf"\b({pattern})\b", " ", words)
    return " ".join(words.split())


def recognise(heading: str) -> str | None:
    """A figure is known by its phase alone. `stray_words` tells whether the rest of its heading fits."""
    words = _words(heading)
    is_sd = bool(re.search(rf"\b({_SD})\b", words))
    match [figure for figure, pattern in _FIGURES.items() if re.search(rf"\b({pattern})\b", words)]:
        case [figure]:
            return f"{figure}_sd" if is_sd else figure
    return LONE_SD if is_sd else _recognise_text(heading)


def stray_words(heading: str, figure: str) -> str:
    """What a heading says besides its figure and the right unit, such as "per year" or "median"."""
    return _without(_words(heading), _UNITS[figure], _FIGURES[figure], _SD, _FILLERS)


def other_unit(text: str) -> str:
    """A unit, named in a title or a remark, in which the figures would look right and be wrong."""
    return found.group() if (found := _OTHER_UNIT.search(text)) else ""
