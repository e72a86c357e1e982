"""What the page can ask for.

An operation's keyword arguments are its request, and what it yields are its replies. The page's
types, web/src/python/shapes.d.ts, are derived from these signatures.
"""

from collections.abc import Callable

from . import claims, explaining, reading, research, saving, solving
from .session import Replies

Operation = Callable[..., Replies[object]]

# Each of these may use `session.SIDE_MEMORY`.
HEAVY: tuple[Operation, ...] = (
    solving.best,
    solving.growth,
    research.paper,
    research.experiment,
    research.certificate,
    research.verify,
)
_OTHERS: tuple[Operation, ...] = (
    reading.load,
    reading.preview,
    reading.paste,
    solving.solve,
    explaining.flight,
    explaining.race,
    explaining.crossings,
    explaining.tree,
    claims.claims,
    saving.save,
    saving.link_options,
)
OPERATIONS = {operation.__name__: operation for operation in (*HEAVY, *_OTHERS)}
