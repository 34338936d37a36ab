"""What a method does, said once for single values and once for columns."""

from abc import ABC, abstractmethod
from enum import Enum, auto
from typing import Any

from .batch import Batch
from .memory import Result

DATE_FIELDS = ("year", "month", "day", "leap_month", "leap_day")


class Gives(Enum):
    """The type of an answer, which a lazy expression must know before it has any data."""

    SAME_AS_FIRST = auto()
    DATE = auto()
    DATETIME = auto()
    NUMBER = auto()
    FLAG = auto()
    TEXT = auto()
    # A number for each of DATE_FIELDS.
    FIELDS = auto()


class Operation(ABC):
    gives: Gives
    # The zone of the datetimes that it gives.
    zone_name: str | None = None

    @abstractmethod
    def one(self, *values: Any, **named: Any) -> Any:
        """The answer for single values, none of which is null."""

    @abstractmethod
    def many(self, batch: Batch, *values: Any, **named: Any) -> Result | dict[str, Result]:
        """The answers for values of which at least one is a Column."""
