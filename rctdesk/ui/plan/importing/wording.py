"""Sentences about an import that the preview, the form and the summary share."""

from rctdesk.files.manifest import TrainOffer
from rctdesk.files.terminal_fit import ListFit
from rctsolver.i18n import mark, tr

_LACKING = {
    "tracks": mark("{needed} tracks instead of {there}"),
    "railcars": mark("{needed} railcars instead of {there}"),
    "bays": mark("{needed} bays instead of {there}"),
    "rows": mark("{needed} rows instead of {there}"),
    "tiers": mark("{needed} tiers instead of {there}"),
}


def misfit_in_words(fit: ListFit, terminal: str) -> str:
    lacks = (tr(_LACKING[size]).format(needed=n, there=t) for size, (n, t) in fit.lacking.items())
    text = tr("This list does not fit the terminal {name}: it needs {sizes}.")
    return text.format(name=terminal, sizes=", ".join(lacks))


def offer_in_words(offer: TrainOffer) -> str:
    """Such as "train 41022, start 06:30, departure 08:15"."""
    departure = tr("departure {value}")
    if not offer.start_time:
        departure = tr("departure {value} (it counts only with a start time)")
    parts = (
        (tr("train {value}"), offer.name),
        (tr("start {value}"), offer.start_time),
        (departure, offer.departure_time),
    )
    return ", ".join(text.format(value=value) for text, value in parts if value)
