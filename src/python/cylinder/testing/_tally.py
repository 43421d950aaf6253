"""Counts the findings, and keeps the worst results."""

import math
from typing import Any, NamedTuple, Optional, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from .._arguments import AIRY, natural
from ._judge import Batch, Findings, Judge
from ._report import (FIRST_FAILURE, KEYS, OUT_OF_RANGE, UNCHECKED, WITHIN_TOLERANCE, Fault, Report,
                      Row)


class Kept(NamedTuple):
    error: float
    batch: Batch  # of this result alone
    number: int  # among all the results


class Ranking:
    """The results with the greatest errors. A point that comes twice is kept once."""

    def __init__(self, length: int) -> None:
        self.length = length
        self.by_point: dict[str, Kept] = {}

    def add(self, errors: NDArray[np.float64], batch: Batch, first: int) -> None:
        """Results whose error is NaN are left out."""
        kept, new = self.listed(), 0
        least = kept[-1].error if kept and len(kept) == self.length else -math.inf
        candidates = np.flatnonzero(errors > least)
        for i in candidates[np.argsort(-errors[candidates], kind="stable")]:
            if new == self.length:
                break
            point = f"{batch[0][i]!s} {batch[1][i]!s}"
            if point not in self.by_point or self.by_point[point].error < errors[i]:
                self.by_point[point] = Kept(errors[i], [each[[i]] for each in batch], first + i)
                new += 1
        self.by_point = dict(sorted(self.by_point.items(),
                                    key=lambda item: -item[1].error)[:self.length])

    def listed(self) -> list[Kept]:
        return list(self.by_point.values())


class Tally:
    """Takes in batches of results, which may fill an array of some shape in turn.

    For the median and the percentile it keeps the errors of one typical result in `stride`.
    """

    def __init__(self, judge: Judge, worst: SupportsIndex, stride: int = 1,
                 shape: Optional[tuple[int, ...]] = None) -> None:
        self.judge, self.stride, self.shape = judge, stride, shape
        self.listed = natural("worst", worst, 10**6)
        self.counts = np.zeros(len(KEYS), np.int64)
        self.correct = self.exceptions = 0
        self.errors: dict[str, list[NDArray[np.float64]]] = {"ulps": [], "eps": []}
        self.records = {unit: Ranking(1) for unit in self.errors}
        self.worst = [Ranking(self.listed) for _ in KEYS]
        self.faults: list[Fault] = []

    def add(self, batch: Batch, typical: Any = slice(None)) -> Findings:
        found, first = self.judge.findings(batch), int(self.counts.sum())
        verdicts = found["verdict"].astype(int)
        counts = np.bincount(verdicts, minlength=len(KEYS))
        self.counts += counts
        self.correct += int(found["is_correct"].sum())
        for verdict in {*np.flatnonzero(counts)} - {OUT_OF_RANGE, UNCHECKED}:
            errors = np.where(verdicts == verdict, found[self.judge.measure], np.nan)
            self.worst[verdict].add(errors, batch, first)
        for unit in self.errors:
            measured = found[f"measured_{unit}"]
            self.records[unit].add(measured, batch, first)
            self.errors[unit].append(measured[typical][::self.stride].copy())
        return found

    def add_fault(self, v: Any, z: Any, error: Exception) -> None:
        self.exceptions += 1
        if len(self.faults) < self.listed:
            self.faults.append(Fault(None if self.judge.kind in AIRY else v, z, error))

    def _confirmed(self, ranking: Ranking) -> list[Row]:
        """The oracle scores again each result that is shown."""
        rows = []
        for _, batch, number in ranking.listed():
            found = self.judge.findings(batch, only_oracle=True)[0]
            v, z, result = (each[0] for each in batch)
            where = self.shape and tuple(map(int, np.unravel_index(number, self.shape)))
            rows.append(Row(None if self.judge.kind in AIRY else v, z, result,
                            self.judge.right_value(batch), float(found["ulps"]),
                            float(found["eps"]), KEYS[int(found["verdict"])], where))
        return rows

    def _statistics(self, unit: str, record: Optional[Row]) -> dict[str, float]:
        """By nearest rank."""
        errors = np.concatenate([np.empty(0), *self.errors[unit]])
        errors = np.sort(errors[~np.isnan(errors)])
        median, p99 = (float(errors[-(-percent * len(errors) // 100) - 1]) if len(errors)
                       else math.nan for percent in (50, 99))
        worst = getattr(record, unit, math.nan)
        return {"median": min(median, worst), "p99": min(p99, worst), "worst": worst}

    def report(self, warnings: list[str]) -> Report:
        rows, failures = int(self.counts.sum()), int(self.counts[FIRST_FAILURE:].sum())
        unchecked = int(self.counts[UNCHECKED])
        if unchecked:
            warnings = [f"{unchecked} of {rows} results are not checked: the function has no value "
                        "there, or the point is past the oracle's limits", *warnings]
        passed = not failures and not self.exceptions and rows > unchecked
        summary = (f"{'PASS' if passed else 'FAIL'}: {self.judge.title}: "
                   + (f"{failures} of {rows} results {self.judge.failing}" if rows > unchecked
                      else "no result was checked")
                   + (f", and {self.exceptions} exceptions" if self.exceptions else ""))
        shown = self.worst[FIRST_FAILURE:] if failures else [self.worst[WITHIN_TOLERANCE]]
        records = {unit: next(iter(self._confirmed(each)), None)
                   for unit, each in self.records.items()}
        return Report(passed, rows, failures, self.exceptions, self.correct,
                      dict(zip(KEYS, self.counts.tolist())),
                      self._statistics("ulps", records["ulps"]),
                      self._statistics("eps", records["eps"]),
                      [row for each in shown for row in self._confirmed(each)], records["ulps"],
                      self.faults, warnings, summary)
