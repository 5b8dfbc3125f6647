"""What a heading of data says beside its name: the unit, and whether a stress is a range or an amplitude."""

import re

from analyses.core import units

_FIRST_CHANNEL = re.compile(r"[^\W\d_]+1")  # nobody writes a unit to the first power
_BRACKETS = re.compile(r"[(\[{（［【]\s*(?:in )?([^()\[\]{}（）［］【】]*?)\s*[)\]}）］】]")
_SEPARATOR = re.compile(r"[\s_,/:.-]+")
# Each spelling with what it can stand for. The unit that is wanted chooses among them.
_SPELLINGS = {
    "s": "sek sekunde sekunden sekunder seconde secondes seg segundo segundos",
    "ms": "millis millisec millisekunden",
    "us": "usec µsec micros microseconds",
    "min": "minuten minuter minuto minutos",
    "h": "std stunde stunden tim timmar heure heures hora horas",
    "d": "tage dagar dygn jours días dias",
    "years": "jahre år ans années años anos",
    "cycles": "zyklen lastwechsel lw cykler ciclos",
    "N": "newton newtons n",
    "kN": "kilonewton kilonewtons kn",
    "kNm": "knm",
    "Nm": "nm",
    "lbf": "lb lbs pounds",
    "V": "volt volts",
    "°C": "c degc deg_c celsius",
    "°F": "f degf deg_f",
    "knot": "kn kt kts",
    "m/s": "ms mps m_s meters/second",
    "km/h": "kmh kph",
    "N/mm2": "nmm2 n_mm2",
    "ppm": "ue ustrain",
}
_CASELESS = ("s", "ms", "h", "m", "cm", "mm", "km", "m/s", "kg")  # whose capitals are no other unit
_NO_UNIT = re.compile(
    r"[-–1]?|[\d .,]+|[Δδd]?[sσfxyzlp]_?[amr]?|n_?f|h_?(?:s|m0|max)|avg|mean|max|rms|abs|raw|peak|top|left|utc|#"
    r"|[^\W\d_]{5,}|.*[^\W\d_]{3} .*|.*=.*",
    re.IGNORECASE,
)
_QUANTITY = re.compile(
    r".*(?:load|force|tension|stress|strain|moment|torque|pressure|time|elapsed|height|speed|life|value|peak|break|link"
    r"|hook|kraft|spannung|zeit)\d*",
    re.IGNORECASE,
)
_SAYS_UNITS = re.compile(
    r"(?:\b|_)(?:units?|uom|einheit(?:en)?|enhet(?:er)?|unités?|unidad(?:es|e)?)(?:\b|_)(.*)"
    r"|\b(?:values?|data|loads?|forces?|stress(?:es)?|tensions?|times?|werte|angaben)(?: are| is)?(?: given)? in (.*)",
    re.IGNORECASE,
)
_AMPLITUDE = re.compile(r"amplitud|\bampl?\b|ausschlag|alternating|half.range|semi.?range|^(?:s|σ|sigma|f) ?a\b|±")
_RANGE = re.compile(
    r"range|schwingbreite|vidd\b|[ée]tendue|rango|intervalo|peak.to.peak|double amplitude|doppelamplitude|δ|∆|\bdelta"
    r"|^(?:s|σ|sigma) ?r\b"
)


def _readings(label: str) -> list[str]:
    word = label.casefold().replace(" ", "_")
    spelt = [unit for unit, words in _SPELLINGS.items() if word in words.casefold().split()]
    return [*([label] if units.is_known(label) else []), *spelt, *([word] if word in _CASELESS else [])]


def understood(label: str, wanted: str) -> str:
    """A label as `units` knows it, or as it is."""
    readings = _readings(label := label.strip())
    fitting = [each for each in readings if wanted and units.are_alike(each, wanted)]
    return next(iter(fitting or (readings if len(label) > 1 else [])), label)


def is_unit(label: str) -> bool:
    return label.strip() not in ("", "-", "1") and bool(_readings(label.strip()))


def _endings(name: str) -> list[tuple[str, str]]:
    """Each way to cut a name in two, the longest ending first."""
    cuts = [(name[: found.start()], name[found.end() :]) for found in _SEPARATOR.finditer(name[:80])]
    return [(before.removesuffix(" in"), after) for before, after in cuts if before and after]


def _joined_on(name: str) -> tuple[str, bool]:
    """The unit in "LoadMN" or "timeMs", and whether it follows the name of a quantity."""
    word = _SEPARATOR.split(name)[-1][:80]
    cuts = [(word[:at], word[at:]) for at in range(1, len(word)) if is_unit(word[at:]) and word[at].isalpha()]
    cuts = [cut for cut in cuts if cut[1].casefold() not in ("a", "d", "y", "t", "in")]
    for before, after in cuts:
        if _QUANTITY.fullmatch(before) and (len(after) > 1 or after.isupper()):
            return after, True
    for before, after in cuts:
        if re.match("k[A-Z]", after) or (after[0].isupper() and re.search(r"[a-jln-z\d]$", before)):
            return after, False
    return "", False


def units_said_in(line: str) -> list[str]:
    """Those of a line above the headings, such as "Units: s, MN" or "All loads in MN"."""
    if not (found := _SAYS_UNITS.search(line[:500])):
        return []
    said = re.sub(r"^[\s:=,;]*(?:(?:is|are|in) )*", "", found[1] or found[2] or "").strip(" .")
    parts = [part.strip() for part in re.split(r"[,;:=()\[\]]", said)]
    words = [word for part in parts for word in ([part] if is_unit(part) else part.split())]
    # In "Unit: pump A" the unit is a machine.
    return [word for word in words if is_unit(word) and word != "in" and word not in set("aABCDF")] or (
        [said] if said == "in" else []
    )


def name_in(heading: str) -> str:
    """In lower case, without its unit."""
    name = " ".join(_BRACKETS.sub(" ", heading).split()).lstrip("#% ")
    name = next((before for before, after in _endings(name) if is_unit(after) and len(before) == 1), name)
    return name.casefold()


def unit_in(heading: str, wanted: str) -> str:
    """Blank if it names none. One letter after a name is more often a channel, unless it fits what is wanted."""

    def fits(label: str) -> bool:
        return bool(wanted and label) and units.are_alike(understood(label, wanted), wanted)

    labels = [part.strip() for found in _BRACKETS.findall(heading) for part in [found, *found.split(",")]][::-1]
    name = " ".join(_BRACKETS.sub(" ", heading).split())
    endings = [after for _, after in _endings(name) if after not in ("a", "y", "t", "in") and not after[0].isdigit()]
    joined, follows_a_quantity = _joined_on(name)
    endings += [joined] if follows_a_quantity else []
    words = [word for word in [name, *_SEPARATOR.split(name)[::-1]] if len(word) > 1 and word != "in"]
    words = [word for word in words if word.casefold() != "min" or word == name]
    words, endings = ([each for each in found if not _FIRST_CHANNEL.fullmatch(each)] for found in (words, endings))
    fitting = (label for label in [*labels, *endings, *words, joined] if fits(label) and label not in ("-", "1"))
    known = (label for label in labels if is_unit(label) and not (len(label) == 1 and label in "SFnfc"))
    ending = (label for label in endings if len(label) > 1 and label.casefold() != "min" and is_unit(label))
    unknown = (label for label in labels if not _NO_UNIT.fullmatch(label))
    unclear = (label for label in endings if label in ("mn", "Mn"))  # milli or mega
    is_telling = len(name) > 4 or (len(name) > 1 and not _NO_UNIT.fullmatch(name) and name.casefold() != "min")
    is_channel = name[-1:].isdigit()  # K2 is a logger's second channel, and no square kelvin
    alone = [name] if wanted not in ("", "cycles") and is_telling and not is_channel and is_unit(name) else []
    found = next(known, "") if not any(map(fits, labels)) else ""
    return understood(
        found or next((each for group in (fitting, ending, unknown, unclear, alone) for each in group), ""), wanted
    )


def measure_in(heading: str) -> str:
    """ "range", "amplitude", or blank."""
    words = heading.casefold().replace("_", " ")
    if re.search(r"half.range|semi.?range|[δ∆] ?\w+ ?/ ?2", words):
        return "amplitude"
    return "range" if _RANGE.search(words) else "amplitude" if _AMPLITUDE.search(words) else ""
