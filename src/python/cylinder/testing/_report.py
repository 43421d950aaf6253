"""What a check or an audit has found, and its wording."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Optional

# The library's verdicts in its order, by the keys of the command's JSON.
VERDICTS = {"within_tolerance": "within tolerance", "out_of_range": "rightly out of range",
            "unchecked": "not checked", "lost_digits": "lost digits", "false_zero": "false zeros",
            "false_infinity": "false infinities", "false_nan": "false NaNs",
            "wrong_overflow": "wrong overflows"}
KEYS = list(VERDICTS)
WITHIN_TOLERANCE, OUT_OF_RANGE, UNCHECKED, FIRST_FAILURE = range(4)


def _point(v: Any, z: Any) -> str:
    # str() has the fewest digits that read back in the number's own type, and format() has not.
    return f"z = {z!s}" if v is None else f"v = {v!s}, z = {z!s}"


class Row(NamedTuple):
    """One result. v is None for Ai and Bi, and `where` is the index in an array of results.

    `right` is the true value as text, since it may be outside the type's range. `eps` is the error
    in eps of the amplitude.
    """

    v: Any
    z: Any
    found: Any
    right: str
    ulps: float
    eps: float
    verdict: str
    where: Optional[tuple[int, ...]]

    def __str__(self) -> str:
        place = f"{list(self.where)} " if self.where else ""
        return (f"  {place}{_point(self.v, self.z)}: {self.ulps:.3g} ULPs, {self.eps:.3g} eps\n"
                f"    found {self.found!s}\n    right {self.right}")


class Fault(NamedTuple):
    """A point at which the audited function has raised an exception."""

    v: Any
    z: Any
    error: Exception

    def __str__(self) -> str:
        return f"  {_point(self.v, self.z)}: {self.error!r}"


@dataclass(repr=False)
class Report:
    """What a check or an audit has found. It is true if it has passed, and prints as a summary.

    Attributes
    ----------
    passed : bool
        Some result was checked, none has failed, and the function has raised no exception.
    rows, failures, exceptions, correctly_rounded : int
    counts : dict
        The rows by their verdicts: 'within_tolerance', 'out_of_range' and 'unchecked', and the
        failures 'lost_digits', 'false_zero', 'false_infinity', 'false_nan' and 'wrong_overflow'.
    ulps, eps : dict
        The 'median', 'p99' and 'worst' error, in ULPs and in eps of the amplitude.
    worst : list of Row
        The worst of each kind of failure; if there is none, the least accurate results.
    worst_in_ulps : Row or None
    faults : list of Fault
        The first exceptions.
    warnings : list of str
    summary : str
        The first line of the printed report.
    """

    passed: bool
    rows: int
    failures: int
    exceptions: int
    correctly_rounded: int
    counts: dict[str, int]
    ulps: dict[str, float]
    eps: dict[str, float]
    worst: list[Row]
    worst_in_ulps: Optional[Row]
    faults: list[Fault]
    warnings: list[str]
    summary: str

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        lines = [self.summary]
        lines += [f"  {VERDICTS[key]}: {count}" for key, count in self.counts.items() if count]
        if self.worst_in_ulps:
            lines += [f"Error in {unit}: " + ", ".join(f"{key} {x:.3g}" for key, x in of.items())
                      for unit, of in (("ULPs", self.ulps), ("eps of the amplitude", self.eps))]
        for key, words in VERDICTS.items():
            if rows := [row for row in self.worst if row.verdict == key]:
                lines += [f"Worst results: {words}", *map(str, rows)]
        if self.worst_in_ulps and str(self.worst_in_ulps) not in lines:
            lines += ["Worst result in ULPs", str(self.worst_in_ulps)]
        if self.faults:
            lines += ["First exceptions", *map(str, self.faults)]
        return "\n".join(lines + [f"Warning: {each}" for each in self.warnings])
