"""The exception, and the statuses behind it."""

from typing import Any

from ._library import enumeration, lib

STATUS = enumeration("epact_status")
_STATUS_NAMES = {number: name for name, number in STATUS.items()}

# These are the fault of a call as a whole, so asking for nulls does not forgive them.
_NEVER_THE_DATA = {"null_pointer", "bad_argument", "unsupported", "internal", "io"}


class EpactError(ValueError):
    """The library refused a name, a date or some text.

    `status` names the cause, such as "day", "out_of_range", "syntax" or "unknown_name". `offset` is
    the byte at which reading text failed. `position` is the index of the element, in a column.
    """

    def __init__(
        self,
        sentence: str,
        status: str = "bad_argument",
        offset: int = 0,
        position: int | None = None,
    ) -> None:
        super().__init__(sentence if position is None else f"at position {position}: {sentence}")
        self.sentence = sentence
        self.status = status
        self.offset = offset
        self.position = position

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.sentence, self.status, self.offset, self.position)


def at_position(error: EpactError, position: int | None) -> EpactError:
    return EpactError(error.sentence, error.status, error.offset, position)


def blames_the_data(error: EpactError) -> bool:
    return error.status not in _NEVER_THE_DATA


def failure(status: int, sentence: str | None = None, offset: int = 0) -> Exception:
    """The exception for a status, with its usual phrase unless there is a sentence."""
    sentence = sentence or lib.epact_status_message(status).decode()
    if status == STATUS["no_memory"]:
        return MemoryError(sentence)
    return EpactError(sentence, _STATUS_NAMES[status], offset)
