"""sim/faces/face.h, through ctypes."""

from ctypes import (
    CDLL,
    CFUNCTYPE,
    POINTER,
    Structure,
    c_bool,
    c_char,
    c_char_p,
    c_int,
    c_int64,
    c_size_t,
    c_uint,
    c_uint32,
    c_uint64,
    c_void_p,
)
from enum import IntEnum
from pathlib import Path
from typing import Any

NEVER = 2**64 - 1
PYTHON = 1  # enum face_language

# Wires, as replay's connector.h numbers them.
DATA_WIRES = range(8)
BUSY_WIRE = 13
FIRST_INPUT_WIRE = 16
DRIVE_WIRE = 24


class Speech(IntEnum):
    NOTE = 0
    WARNING = 1
    FAILURE = 2
    ERROR = 3


class Levels(Structure):
    _fields_ = [("value", c_uint32), ("driven", c_uint32), ("unknown", c_uint32)]


class Text(Structure):
    _fields_ = [("text", c_char * 2048)]


class FindingStart(Structure):
    """The first fields of struct vfdm_finding."""

    _fields_ = [
        ("rule", c_char_p),
        ("warning", c_bool),
        ("injected", c_bool),
        ("timed", c_bool),
        ("time_ps", c_uint64),
        ("measured_ps", c_int64),
        ("limit_ps", c_int64),
    ]


Voice = CFUNCTYPE(None, c_int, c_char_p)

_library = CDLL(str(Path(__file__).with_name("libvfdface.so")))


def _function(name: str, result: Any, *arguments: Any) -> Any:
    return CFUNCTYPE(result, *arguments)((name, _library))


def _method(name: str, result: Any, *arguments: Any) -> Any:
    return _function(f"vfdmi_face_{name}", result, c_void_p, *arguments)


create = _function("vfdmi_face_create", c_void_p, c_char_p, c_int, c_int, Voice)
destroy = _method("destroy", None)
set_option = _method("set", None, c_char_p, c_char_p)
set_flag = _method("set_flag", None, c_char_p)
offer = _method("offer", None, c_char_p, c_size_t, c_int, c_int, c_bool)
start = _method("start", c_bool, c_uint64)
signal_of = _method("signal_of", c_int, c_uint, POINTER(c_uint))
sample = _method("sample", None, c_uint64, c_uint32, c_uint32, c_uint32, c_uint32)
output = _method("output", Levels)
alarm = _method("alarm", c_uint64)
expect_row = _method("expect_row", c_bool, c_int, c_char_p)
expect_screen = _method("expect_screen", c_bool, c_char_p)
save_png = _method("save_png", c_bool, c_char_p)
inject = _method("inject", c_bool, c_char_p)
row = _method("row", Text, c_uint)
lit = _method("lit", c_bool)
finding = _method("finding", POINTER(FindingStart), c_size_t)
count = _method("count", c_uint64, c_bool)
abandon = _method("abandon", None)
finish = _method("finish", c_int)
finding_text = _function("vfdm_finding_text", Text, POINTER(FindingStart))
