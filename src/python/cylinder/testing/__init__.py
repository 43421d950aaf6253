"""Holds your own Bessel or Airy function against the oracle, in a test suite.

    ulps              the error of each result, in units in its last place
    assert_accurate   fails, and names the worst points, unless all results meet a criterion
    audit             calls a function, and searches for its worst inputs

The measures, the verdicts and the search are those of the commands `cylinder check` and
`cylinder audit`.
"""

from ._audit import audit
from ._report import Fault, Report, Row
from ._results import assert_accurate, ulps

__all__ = ["ulps", "assert_accurate", "audit", "Report", "Row", "Fault"]
