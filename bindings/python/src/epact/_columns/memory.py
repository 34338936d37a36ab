"""Columns in Arrow's layout, and the C data interface by which they pass between libraries."""

import ctypes
from ctypes import c_char_p, c_int32, c_int64, c_void_p, py_object
from dataclasses import dataclass
from typing import Any

from .._handles import Handle
from .._library import lib

# Arrow's format strings. A timestamp's is "ts", a letter for its unit, a colon and its zone.
DATE32 = "tdD"
DATE64 = "tdm"
INT64 = "l"
FLOAT64 = "g"
LARGE_TEXT = "U"
# Two of our own: days since 1970 in 64 bits, which came from datetime64 or from date objects.
NUMPY_DAYS = "NumPy days"
PYTHON_DAYS = "Python days"

# These prototypes are our own, since other packages change those in ctypes.pythonapi.
_capsule_pointer = ctypes.PYFUNCTYPE(c_void_p, py_object, c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)
_new_capsule = ctypes.PYFUNCTYPE(py_object, c_void_p, c_char_p, c_void_p)(
    ("PyCapsule_New", ctypes.pythonapi)
)


class Buffer:
    """Integers of one width at an address, and whatever keeps them alive."""

    def __init__(self, address: int, width: int, owner: object) -> None:
        self._as_parameter_ = c_void_p(address)
        self.address = address
        self.width = width
        self.owner = owner

    def __getitem__(self, row: int) -> int:
        kind = c_int32 if self.width == 4 else c_int64
        return kind.from_address(self.address + row * self.width).value


def adopt(address: int | None, width: int) -> Buffer:
    """Takes charge of memory from epact_py_allocate."""
    if not address:
        raise MemoryError("there is not enough memory for the column")
    return Buffer(address, width, Handle(c_void_p(address), lib.epact_py_free))


def allocate(count: int, width: int) -> Buffer:
    return adopt(lib.epact_py_allocate(count, width), width)


def filled(value: int, count: int, width: int) -> Buffer:
    buffer = allocate(count, width)
    lib.epact_py_fill(value, width, count, buffer)
    return buffer


@dataclass
class Column:
    """An input. Its buffers are Arrow's, of which the first, the bitmap of nulls, may be None."""

    format: str
    length: int
    buffers: list[int | None]
    owner: object
    offset: int = 0
    # Its type in its own library's words, for a message.
    kind: str = ""

    def values(self, width: int) -> Buffer:
        return Buffer((self.buffers[1] or 0) + self.offset * width, width, self.owner)


def import_arrow(source: Any, kind: str) -> Column:
    """Borrows the only chunk of a column."""
    capsule = source.__arrow_c_stream__()
    address = lib.epact_py_import(_capsule_pointer(capsule, b"arrow_array_stream"))
    if not address:
        raise MemoryError("the column could not be passed through Arrow's C interface")
    owner = Handle(c_void_p(address), lib.epact_py_array_free)
    array = lib.epact_py_array.from_address(address)
    buffers: list[int | None] = [None] * 3
    if array.buffer_count:
        buffers[: array.buffer_count] = (c_void_p * array.buffer_count).from_address(array.buffers)
    return Column(array.format.decode(), array.length, buffers, owner, array.offset, kind)


@dataclass
class Result:
    """An output, which owns its buffers until it is exported. The first is the bitmap of nulls."""

    format: str
    length: int
    nulls: int
    buffers: list[Buffer]
    # Its integers stand for False and True.
    is_flag: bool = False

    def __arrow_c_array__(self, requested_schema: object = None) -> tuple[object, object]:
        """Hands the buffers over. The consumer must use the capsules while this object lives."""
        count = len(self.buffers)
        pointers = (c_void_p * count)(*(buffer.address for buffer in self.buffers))
        address = lib.epact_py_export(
            self.format.encode(), self.length, self.nulls, pointers, count
        )
        if not address:
            raise MemoryError("there is not enough memory for the column")
        for buffer in self.buffers:
            assert isinstance(buffer.owner, Handle)
            buffer.owner.give_away()
        self._exported = Handle(c_void_p(address), lib.epact_py_array_free)
        array = lib.epact_py_array.from_address(address)
        return (
            _new_capsule(array.schema, b"arrow_schema", None),
            _new_capsule(array.array, b"arrow_array", None),
        )


class NotUniform(Exception):
    """A column of Python objects cannot be treated in bulk, as when it mixes types."""
