"""Prints the manual's table of cylinder.mp's speed relative to mpmath, conversions included."""

import random
import time
import timeit

import mpmath

import cylinder.mp

CALLS = ["besselj(1, x)", "besselj(v, x)", "besselj(v, z)", "bessely(1, x)", "bessely(v, z)",
         "besseli(v, x)", "besselk(1, x)", "besselk(v, z)", "airyai(x)", "airyai(z)",
         "besselj(1, x, 2)", "besselj('1/3', x)", "besseljzero(v, 5)"]
DIGITS = [15, 30, 300]


def seconds(module, call, points):
    function = eval(f"lambda v, x, z: {call}", vars(module))
    return min(timeit.repeat(lambda: [function(*point) for point in points], number=1, repeat=7,
                             timer=time.process_time))


def ratio(call, digits):
    mpmath.mp.dps = digits
    random.seed(1)
    points = [(10 * mpmath.rand(), 30 * mpmath.rand(),
               30 * mpmath.rand() * mpmath.expj(3 * mpmath.rand())) for _ in range(12)]
    return seconds(mpmath, call, points) / seconds(cylinder.mp, call, points)


print("| Call |", " | ".join(f"{digits} digits" for digits in DIGITS), "|")
print("| --- |" + " ---: |" * len(DIGITS))
for call in CALLS:
    speeds = (ratio(call, digits) for digits in DIGITS)
    print(f"| `{call}` |", " | ".join(f"{each:.{int(each < 10)}f} x" for each in speeds), "|")
