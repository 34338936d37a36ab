"""Applies an operation to whatever kind of value the caller has."""

import datetime as dt
import sys
from importlib import import_module
from itertools import repeat
from typing import Any, Literal, Protocol, TypeAlias

from .._days import unbox
from .._errors import EpactError, at_position, blames_the_data
from .batch import Batch
from .memory import Column, NotUniform, Result
from .operation import Gives, Operation

Errors: TypeAlias = Literal["raise", "null", "coerce"]

_PLAIN_TYPES = frozenset({dt.date, dt.datetime, str, int, bool})

# Each library's types of column, and our module for them.
_LIBRARIES = (
    ("polars", ("Series",), "polars_series"),
    ("pandas", ("Series", "Index", "api.extensions.ExtensionArray"), "pandas_series"),
    ("pyarrow", ("Array", "ChunkedArray"), "arrow_arrays"),
    ("numpy", ("ndarray",), "numpy_arrays"),
)


class Library(Protocol):
    """What the module for a data frame library has. `like` is the column that the caller gave."""

    def align(self, columns: list[Any]) -> list[Any]:
        """Makes several of its columns agree row for row, or raises."""

    def take(self, column: Any) -> Column: ...

    def give(self, result: Result, like: Any) -> Any: ...

    def give_fields(self, results: dict[str, Result], like: Any) -> Any: ...

    def to_list(self, column: Any) -> list[Any]: ...

    def from_list(self, values: list[Any], like: Any) -> Any: ...


def _is_instance(value: object, package: str, name: str) -> bool:
    """Like isinstance, but a package that nobody has imported has no instances."""
    found: Any = sys.modules.get(package)
    for part in name.split("."):
        found = getattr(found, part, None)
    return found is not None and isinstance(value, found)


def _library_of(value: object) -> Library | None:
    if type(value) not in _PLAIN_TYPES:
        for package, names, module in _LIBRARIES:
            if any(_is_instance(value, package, name) for name in names):
                library: Any = import_module(f".{module}", __package__)
                return library  # type: ignore[no-any-return]
    return None


def _is_list(value: object) -> bool:
    return isinstance(value, (list, tuple, range))


def apply(operation: Operation, errors: Errors, *values: Any) -> Any:
    if errors not in ("raise", "null", "coerce"):
        raise EpactError(f"errors must be 'raise' or 'null', not {errors!r}")
    forgiving = errors != "raise"
    if _PLAIN_TYPES.issuperset(map(type, values)):
        return _one(operation, forgiving, values)
    if any(_is_instance(value, "polars", "Expr") for value in values):
        from .polars_series import expression

        return expression(operation, values, lambda *columns: apply(operation, errors, *columns))
    for value in values:
        if library := _library_of(value):
            return _columns(operation, forgiving, library, list(values))
    if any(map(_is_list, values)):
        return _lists(operation, forgiving, values)
    if operation.gives is Gives.SAME_AS_FIRST and _is_instance(values[0], "numpy", "datetime64"):
        return apply(operation, errors, values[0].reshape(1), *values[1:])[0]
    return _boxed(operation, forgiving, values)


def _one(operation: Operation, forgiving: bool, values: tuple[Any, ...]) -> Any:
    try:
        return operation.one(*values)
    except EpactError as error:
        if forgiving and blames_the_data(error):
            return None
        raise


def _boxed(operation: Operation, forgiving: bool, values: tuple[Any, ...]) -> Any:
    values = tuple(map(unbox, values))
    return None if any(value is None for value in values) else _one(operation, forgiving, values)


def _common_length(lengths: list[int]) -> int:
    if len(set(lengths)) > 1:
        raise EpactError(f"the columns differ in length: {' and '.join(map(str, lengths))}")
    return lengths[0]


def _lists(operation: Operation, forgiving: bool, values: tuple[Any, ...]) -> list[Any]:
    """Python's own lists are Python objects throughout, so they go one element at a time."""
    length = _common_length([len(value) for value in values if _is_list(value)])
    columns = [value if _is_list(value) else repeat(value, length) for value in values]
    answers: list[Any] = []
    try:
        for row in zip(*columns, strict=True):
            answers.append(_boxed(operation, forgiving, row))
    except EpactError as error:
        raise (at_position(error, len(answers)) if blames_the_data(error) else error) from None
    return answers


def _columns(operation: Operation, forgiving: bool, main: Library, values: list[Any]) -> Any:
    """The answer is of the first column's kind, which is `main`."""
    own = [at for at, value in enumerate(values) if _library_of(value) is main]
    for at, column in zip(own, main.align([values[at] for at in own]), strict=True):
        values[at] = column
    like = values[own[0]]
    values = [main.from_list(list(each), None) if _is_list(each) else each for each in values]
    pairs = [(_library_of(value), value) for value in values]
    try:
        taken = [library.take(value) if library else unbox(value) for library, value in pairs]
        length = _common_length([each.length for each in taken if isinstance(each, Column)])
        result = operation.many(Batch(length, forgiving=forgiving), *taken)
        if isinstance(result, dict):
            return main.give_fields(result, like)
        return main.give(result, like)
    except NotUniform:
        pass
    lists = tuple(library.to_list(value) if library else value for library, value in pairs)
    return main.from_list(_lists(operation, forgiving, lists), like)
