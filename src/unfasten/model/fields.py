"""The kinds of value that jobs and plans are made of."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from unfasten.model import limits


def _number_as_text(value: object) -> object:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def _no_boolean(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError(f"must be a number, not {str(value).lower()}")
    return value


Name = Annotated[
    str,
    Field(min_length=1),
    BeforeValidator(_number_as_text),
    WithJsonSchema({"type": ["string", "number"], "minLength": 1}),
]
Text = Annotated[str, Field(min_length=0), BeforeValidator(_number_as_text)]
Number = Annotated[float, Field(allow_inf_nan=False), BeforeValidator(_no_boolean)]
Amount = Annotated[float, Field(ge=0, allow_inf_nan=False), BeforeValidator(_no_boolean)]
Speed = Annotated[float, Field(gt=0, allow_inf_nan=False), BeforeValidator(_no_boolean)]
Seconds = Annotated[float, Field(ge=0, le=limits.SECONDS, allow_inf_nan=False), BeforeValidator(_no_boolean)]
Count = Annotated[int, Field(ge=1), BeforeValidator(_no_boolean)]
Headcount = Annotated[int, Field(ge=1, le=limits.WORKERS), BeforeValidator(_no_boolean)]
Vector = tuple[Number, Number, Number]
Action = Literal["remove", "service", "refit"]
Axis = Literal["x", "y", "z", "-x", "-y", "-z"]
ChangeoverRule = Literal["while-waiting", "after-waiting"]


def milliseconds(seconds: float) -> int:
    return round(seconds * 1000)
