"""What the headings of an FMEA mean, in English, German, Swedish, French, Spanish and Portuguese."""

import re
import unicodedata
from collections.abc import Sequence

from analyses.core.exchange.headings import Header, plain, recogniser

AFTER = (
    r"after|post|revised|new|residual|resulting|results?|final|improved|mitigated|reassessed|optimi[sz]ation"
    r"|efter|nya?|nytt|reviderad|nach|neue?[rs]?|verbessert\w*|optimierung|apres|nouve\w+|residuel\w*|revisee?"
    r"|despues|nuev[oa]|revisad[oa]|apos|depois|nov[oa]|result[ae]\w+"
)
BEFORE = (
    r"before|pre|initiale?|current|existing|present|original|inherent|unmitigated|old|fore|nuvarande|vor|derzeitig\w*"
    r"|aktuell\w*|avant|actuel\w*|antes|actual\w*|atua\w+|inicial"
)
ACTION = r"actions?|mitigations?|measures?|atgard\w*|\w*ma(ss|s)nahmen?|accion(es)?|acao|acoes|medidas?"
FAILURE = r"failures?|faults?|fel|fehlers?|defaillances?|fall[ao]s?|falhas?"

_JOINING = r"of|the|to|on|for|or|and|des?|du|la|le|l|del|d[ao]s?|el|der|av"
_BESIDE_A_RATING = re.compile(
    rf"\b({AFTER}|{BEFORE}|{ACTION}|rating|ranking|rank|score|class|category|level|index|indice|number|value|note"
    r"|nivel|niveau|grado|grau|classe?|klass\w*|estimated|potential|2)\b|\b(of|the|de|der|av)\b(?! \w)"
)
_BESIDE_A_TEXT = re.compile(
    rf"\b(potential|possible|probable|likely|main|root|design|process|[dp]fmea|{BEFORE}|moglich\w*|poten[tzc]i[ae]l\w*"
    rf"|potenciais|mojlig\w*|posibles?|possive\w+|recommend\w+|recomm?[ae]nd\w+|corrective?s?|correc?tivas?|proposed"
    rf"|preventive|planned|taken|empfohlene|getroffene|rekommenderad\w*|{_JOINING}|s|\d)\b"
)
_RATED_THING = rf"( ({_JOINING}))*( ({FAILURE}|effects?|causes?|f[ecm]|risk|[a-z]))*( \d+ (to )?\d+)?"
_CHANCE = r"probabilit[ey]|probabilidade?|likelihood|chance|ease|ability|sannolikhet"
_LINK = rf"( ({_JOINING}|d|att))*"

_recognise_rating = recogniser(
    {
        "rpn": r"(rpn|rpz|npr|ipr|rpi)( .{1,9})?|risk priority( no)?|s ?x? ?o ?x? ?d|risikoprioritat\w*"
        rf"|riskprioritet\w*|(numero )?(de )?priori(dade?|te){_LINK} rie?s\w+",
        "criticality": r"crit(icality)?|s ?x? ?[of]|kritikalitat",
        "risk_figure": r"risktal|riskvarde|criticite( c)?|criticidade?|risikozahl",
        "detection": rf"d|pd|(({_CHANCE}){_LINK} )?((non|not?|nao) )?(det|detec|detect|detect?ion|detecting"
        rf"|detectab\w+|deteccion|detec?cao|upptack\w*|entdeck\w*|erkenn\w*)( ({_CHANCE}))?{_RATED_THING}",
        "severity": rf"s|severity of .*|((effect|failure) )?(sev|severit[ey]|severidade?|seriousness|gravit[ey]"
        rf"|gravedad|gravidade|impact|impacto|consequence|allvarl\w*|konsekvens|bedeutung|schwere(grad)?)"
        rf"{_RATED_THING}",
        "occurrence": rf"[ofpl]|po|((\w+){_LINK} )?(occur+[ae]nce|ocurrencia|ocorrencia|apparition){_RATED_THING}"
        rf"|(failure )?(occ|occur|ocu|oco|prob|freq|frequency|frequence|fre[cq]uencia|{_CHANCE}|felsannolikhet"
        rf"|(fel)?frekvens|felintensitet|forekomst|auftret\w+|auftritt\w*|(eintritts)?wahrscheinlichkeit|haufigkeit)"
        rf"{_RATED_THING}",
    }
)
_ABOUT_FAILURE = rf"( ({FAILURE}|modes?|mechanisms?|mecanismos?|f[ecm]))*"
_EFFECT = r"effects?|consequences|(fel)?effekt(er)?|(fehler)?(folgen?|auswirkung(en)?)|effets?|efectos?|efeitos?"
_CAUSE = r"causes?|mechanisms?|(fel)?orsak(er)?|(fehler)?ursachen?|causas?"
_CONTROLS = r"controls?|prevention|safeguards?|detection methods?|controles?|kontroll\w*|(vermeidungs|entdeckungs)\w+"
_FAILURE_MODE = (
    rf"failure ?modes?|fault modes?|mod[eo]s?{_LINK} (potencial )?({FAILURE})|felsatt|felmod\w*|feltyp"
    r"|fehlerart(en)?|fehlermodus|ausfallart(en)?"
)
_recognise_text = recogniser(
    {
        "identifier": r"((fmec?a|fm|item|failure|failure mode|mode|risk|hazard|line|row|lfd) )?"
        r"(id|no|nr|n|#|number|ref|reference|identifier|identification number|numero|nummer|index|pos|row)",
        "effect": rf"((local|lokale?[rs]?|end|final|system|next|higher|level|{FAILURE}) )*({_EFFECT}){_ABOUT_FAILURE}"
        r"( (local\w*|final\w*|system\w*|customer))?|failure effects? next higher.*",
        "cause": rf"(({FAILURE}) )?({_CAUSE}){_ABOUT_FAILURE}|failure causes? next lower.*",
        "controls": rf"((prevention|detection) )?({_CONTROLS})( (prevention|detection|f[cm]))*",
        "action": ACTION,
        "name": rf"(?!.*analys)(.* )?({_FAILURE_MODE})( .*)?|(functional )?({FAILURE})( description)?",
        "risk": r"(risk|hazard)( description| event| name| title)?|risiko|risque|riesgo|risco",
        "item": r"(item|component|part|subsystem|system|(risk )?category)( (name|function|description))?|step|equipment"
        r"|focus element|komponente?|bauteil|systemelement|prozessschritt|processteg|artikel|composant|elemento?"
        r"|etap[ae]|componente",
        "function": r"(focus element )?functions?( requirements?)?|requirements?|funktion(en)?|fonctions?|funcion"
        r"|funcao",
    }
)
# For the columns under a known header. In the search for that header, these would take a row of data for headings.
_recognise_loosely = recogniser(
    {
        "effect": rf"(.* )?({_EFFECT}|consequence of .*)( .*)?",
        "cause": rf"(.* )?({_CAUSE})( .*)?",
        "controls": rf"(.* )?({_CONTROLS})( .*)?",
        "action": rf"(?!.*\b(owner|status|date|by|due|results?|resp\w*|id|no|priority)\b)(.* )?({ACTION})( .*)?",
        "name": rf"(?!.*\b(rates?|ratio|data|class|type)\b)(.* )?({FAILURE})",
        "item": r"(item|component|part|subsystem|system|process|komponent|prozess|processus|proceso|processo)( .*)?",
        "function": r"(functions?|funktion|fonction|funcion|funcao)( .*)?",
    }
)
# Initials mean a rating only in company: these, in place of severity, occurrence and detection.
_INITIALS = ("bae", "sae", "asu", "ksu", "gfn", "gon", "gpn", "clu", "cpu", "ipu", "ilu")
_INITIAL_IN_BRACKETS = re.compile(r"\(([SOD])\)")


def folded(text: str) -> str:
    """Plain, and without accents."""
    return "".join(each for each in unicodedata.normalize("NFKD", plain(text)) if not unicodedata.combining(each))


def _without(filler: re.Pattern[str], words: str) -> str:
    return " ".join(filler.sub(" ", words).split())


def recognise(text: str) -> str | None:
    words = folded(text)
    words = words.replace(" ", "") if re.fullmatch(r"\w( \w){2,}", words) else words  # set upright, letter by letter
    if re.fullmatch(r"risk (level|index|value|score|rating|number)( \w+)?|(residual|initial|inherent) risk", words):
        return "risk_figure"
    bare = _without(_BESIDE_A_RATING, words)
    bare = re.sub(r"^p?(sev|occ|det|rpn)[12]?$|^([sod])[12]$", r"\1\2", bare)
    if re.fullmatch("[abcegiku]", bare):
        return "initial"
    found = _recognise_rating(bare) or _recognise_text(_without(_BESIDE_A_TEXT, words))
    return found or _recognise_rating(" ".join(_INITIAL_IN_BRACKETS.findall(text[:200])))


def recognise_loosely(text: str) -> str | None:
    return _recognise_loosely(folded(text))


def with_initials(headings: Sequence[tuple[str, str | None]]) -> list[str | None]:
    """The meanings of these headings. S is severity beside O, and Swedish for occurrence beside A."""
    has_detection = any(meaning == "detection" and folded(text) == "d" for text, meaning in headings)
    numbering = {
        text for text, meaning in headings if meaning == "identifier" and (has_detection or re.search("[°º#.]", text))
    }
    letters = [
        _without(_BESIDE_A_RATING, folded(text)).rpartition(" ")[2] if meaning and text not in numbering else ""
        for text, meaning in headings
    ]
    lone = {
        letter
        for letter, (text, meaning) in zip(letters, headings, strict=True)
        if len(letter) == 1 and (meaning == "initial" or len(folded(text)) == 1)
    }
    spelled = {meaning for letter, (_, meaning) in zip(letters, headings, strict=True) if letter not in lone}
    fitting = [each for each in _INITIALS if set(each[:2]) <= lone and not {"severity", "occurrence"} <= spelled]
    best = max(fitting, key=lambda each: each[2] in lone, default="")
    named = dict(zip(best, ("severity", "occurrence", "detection"), strict=False))
    return [
        named[letter] if letter in named and letter in lone else None if meaning == "initial" else meaning
        for letter, (_, meaning) in zip(letters, headings, strict=True)
    ]


def _fit_of(headings: Sequence[tuple[str, str | None]]) -> int:
    found = set(filter(None, with_initials(headings)))
    if {"severity", "occurrence"} <= found and len(found) > 2:
        return 20 + len(found)
    # A sheet that is not rated yet gives way to any other kind that fits.
    is_unrated = "name" in found and found & {"effect", "cause", "severity", "occurrence", "rpn"}
    return 20 + (len(found) > 3) if is_unrated or {"risk", "cause", "effect"} <= found else 0


def fit(header: Header) -> int:
    """Under a row that is a whole header already, a further one adds nothing: it may be the first row of data."""
    upper = _fit_of([(each.band, recognise(each.band)) for each in header.headings.values()])
    whole = _fit_of([(each.text, each.meaning) for each in header.headings.values()])
    return min(upper, whole) if upper > 21 or (upper and whole < 22) else whole
