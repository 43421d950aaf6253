"""Reads the caller's numbers exactly, and the options that every function takes."""

import decimal
import math
import numbers
import re
import sys
from dataclasses import dataclass
from typing import Any, Optional, Union

from mpmath import mp
from mpmath.libmp import (dps_to_prec, finf, fnan, fninf, from_float, from_int, from_man_exp,
                          from_rational, fzero, mpf_mul, mpf_pow_int)

from .._arguments import flags_of_forms, natural
from ._calls import LOG2_PRECISION, MODES, Binary, LimitError, scale_of


@dataclass(frozen=True)
class Rational:
    """numerator / denominator * 10**tens, which no binary number equals."""

    numerator: int
    denominator: int
    tens: int = 0

    def approximation(self, bits: int) -> Binary:
        """Within a few units in the last of so many bits."""
        x: Binary = from_rational(self.numerator, self.denominator, bits, "n")
        if self.tens:
            x = mpf_mul(x, mpf_pow_int(from_int(10), self.tens, bits, "n"), bits, "n")
        return x

    def scale(self) -> int:
        """The binary exponent, to within 1 or 2."""
        tens = scale_of(mpf_pow_int(from_int(10), self.tens, 8, "n")) if self.tens else 0
        return self.numerator.bit_length() - self.denominator.bit_length() + tens

    def length(self) -> int:
        return self.numerator.bit_length() + self.denominator.bit_length()


Real = Union[Binary, Rational]
# A real type has None for its imaginary part.
Number = tuple[Real, Optional[Real]]

# What steers mpmath's sums of series. A correctly rounded result does not depend on any of it.
MPMATH_OPTIONS = frozenset("""accurate_small asymp_tol discard_known_zeros eliminate eliminate_all
                              force_series infprec maxprec maxterms verbose zeroprec""".split())

# A phase needs all of an input's digits before the point.
MOST_TENS = int(2 ** LOG2_PRECISION * math.log10(2))

_HEXADECIMAL = re.compile(r"([+-]?)0x(?=\.?[0-9a-f])([0-9a-f]*)\.?([0-9a-f]*)(?:p([+-]?\d+))?")
# The sign before an imaginary part is the last that does not start an exponent.
_COMPLEX = re.compile(r"(.*[^ep/+-](?=[+-]))?(.*)j")


def _from_ratio(numerator: int, denominator: int) -> Real:
    twos = (denominator & -denominator).bit_length() - 1
    quotient, rest = divmod(numerator, denominator >> twos)
    return Rational(numerator, denominator) if rest else from_man_exp(quotient, -twos)


def _not_finite(is_nan: bool, is_negative: bool) -> Binary:
    special: Binary = fnan if is_nan else fninf if is_negative else finf
    return special


def _from_decimal(value: decimal.Decimal) -> Real:
    sign, digits, tens = value.as_tuple()
    if isinstance(tens, str):
        return _not_finite(value.is_nan(), bool(sign))
    whole = int(decimal.Decimal((sign, digits, 0)))
    if whole and tens > MOST_TENS:
        raise LimitError(f"a decimal input is past the limit of 10**{MOST_TENS}")
    if not whole or tens >= 0:
        return _from_ratio(whole and whole * 10 ** tens, 1)
    if -tens > whole.bit_length() + 64:  # too small to be a multiple of 5**-tens
        return Rational(whole, 1, tens)
    return _from_ratio(whole, 10 ** -tens)


def _decimal_of(text: str) -> decimal.Decimal:
    return decimal.Decimal(text, decimal.Context(traps=[decimal.InvalidOperation]))


def _from_real_text(text: str) -> Real:
    if found := _HEXADECIMAL.fullmatch(text):
        sign, whole, fraction, twos = found.groups()
        binary: Binary = from_man_exp(int(sign + whole + fraction, 16),
                                      int(twos or 0) - 4 * len(fraction))
        return binary
    if not re.fullmatch(r"[+-]?[\d_]+/[\d_]+", text):
        return _from_decimal(_decimal_of(text))
    numerator, denominator = (int(_decimal_of(each)) for each in text.split("/"))
    if not denominator:
        raise decimal.InvalidOperation
    return _from_ratio(numerator, denominator)


def _from_text(name: str, text: str) -> Number:
    """'0.1', '1/3', '0x1.8p-3', 'inf' or '(1/3 - 2e-5j)'."""
    bare = re.sub(r"^\((.*)\)$", r"\1", re.sub(r"\s*([-+/()])\s*", r"\1", text.strip().lower()))
    try:
        if not (found := _COMPLEX.fullmatch(bare)):
            return _from_real_text(bare), None
        imaginary = found[2] + "1" if found[2] in ("", "+", "-") else found[2]
        return _from_real_text(found[1] or "0"), _from_real_text(imaginary)
    except decimal.InvalidOperation:
        raise ValueError(f"{name} must be a number, not {text!r}") from None


def _from_floating(value: Any) -> Real:
    """A binary floating-point number of gmpy2's or NumPy's, or of a subclass of float."""
    if value != value or value in (math.inf, -math.inf):
        return _not_finite(value != value, value == -math.inf)
    if hasattr(value, "as_mantissa_exp"):
        binary: Binary = from_man_exp(*map(int, value.as_mantissa_exp()))
        return binary
    return _from_ratio(*map(int, value.as_integer_ratio()))


def _read_other(name: str, value: Any, prec: int) -> Number:
    if isinstance(value, str):
        return _from_text(name, value)
    if isinstance(value, decimal.Decimal):
        return _from_decimal(value), None
    if isinstance(value, mp.constant):
        return value(prec=prec)._mpf_, None
    if getattr(value, "shape", None) == () and hasattr(value, "dtype"):
        value = value[()]
    if isinstance(value, numbers.Rational) and hasattr(value, "denominator"):
        return _from_ratio(int(value.numerator), int(value.denominator)), None
    if hasattr(value, "as_integer_ratio") and not hasattr(value, "context"):
        return _from_floating(value), None
    if isinstance(value, numbers.Complex) and not isinstance(value, numbers.Real):
        return read(name, value.real, prec)[0], read(name, value.imag, prec)[0]
    try:
        return read(name, mp.convert(value), prec)
    except TypeError:
        raise TypeError(f"{name} must be a number, not {value!r}") from None


def read(name: str, value: Any, prec: int) -> Number:
    """One of mpmath's constants, such as pi, is rounded to `prec` bits, as mpmath does."""
    its_type = type(value)
    if its_type is mp.mpf:
        return value._mpf_, None
    if its_type is int:
        return from_int(value), None
    if its_type is mp.mpc:
        parts: Number = value._mpc_
        return parts
    if its_type is float:
        return from_float(value), None
    return _read_other(name, value, prec)


def is_negative(x: Real) -> bool:
    return x.numerator < 0 if isinstance(x, Rational) else bool(x[0])


def whole_number(number: Number) -> Optional[int]:
    """The number, if it is whole. Past 2**64 it is only known to be as large."""
    real, imaginary = number
    if imaginary not in (None, fzero) or isinstance(real, Rational):
        return None
    sign, mantissa, exponent, _ = real
    if real == fzero or (mantissa and exponent >= 0):
        return (-1 if sign else 1) * int(mantissa) << min(exponent, 64)
    return None


def read_options(kind: str, options: dict[str, Any]) -> tuple[int, int, str]:
    """The flags, the precision and the mode of rounding."""
    # Before version 1.4, mpmath always rounds to nearest.
    prec, mode = mp.prec, getattr(mp, "rounding", "n")
    if not options:
        return 0, prec, mode
    forms = {name: value for name, value in options.items() if name not in MPMATH_OPTIONS}
    bits, digits, rounding = (forms.pop(name, None) for name in ("prec", "dps", "rounding"))
    if bits is not None and digits is not None:
        raise TypeError("give prec or dps, but not both")
    if bits is not None:
        prec = natural("prec", bits, sys.maxsize, least=1)
    if digits is not None:
        prec = dps_to_prec(natural("dps", digits, sys.maxsize, least=1))
    if rounding is not None and (not isinstance(rounding, str) or rounding not in MODES):
        raise ValueError(f"rounding must be one of {', '.join(map(repr, MODES))}, not {rounding!r}")
    return flags_of_forms(kind, forms), prec, rounding or mode
