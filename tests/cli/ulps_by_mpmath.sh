#!/bin/sh
# The errors in ULPs and the count of correct roundings, against mpmath and exact fractions.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

for python in python3 /usr/bin/python3 ''; do
    [ -n "$python" ] || skip 'mpmath is not installed'
    "$python" -c 'import mpmath' 2>/dev/null && break
done

"$python" - <<'END'
import json, math, random, subprocess
from fractions import Fraction
import mpmath

mpmath.mp.prec = 300
random.seed(1)
TWO = Fraction(2)
FUNCTIONS = {"J": mpmath.besselj, "Y": mpmath.bessely, "I": mpmath.besseli}
MODES = {"nearest": round, "up": math.ceil, "down": math.floor, "zero": math.trunc}


def exact(x):
    sign, significand, exponent, _ = mpmath.mpf(x)._mpf_
    return (-1) ** sign * int(significand) * TWO**exponent


def ulp(t, bits, least):
    return TWO ** max(mpmath.frexp(mpmath.mpf(t.numerator) / t.denominator)[1] - bits, least)


def in_hex(x):
    return f"{x.numerator:#x}p-{x.denominator.bit_length() - 1}"


def run(kind, options, bits, least, mode, points):
    rows, errors, correct = "", [], 0
    for nu, z in points:
        value = mpmath.mpc(FUNCTIONS[kind](nu, z))
        parts = [exact(value.real), exact(value.imag)][: 1 + isinstance(z, complex)]
        results, error, is_correct = [], 0, True
        for t in parts:
            unit = ulp(t, bits, least)
            off = random.choice([0, 0, 0, 1, -1, 7, -1000]) if rows else 0
            results.append((MODES[mode](t / unit) + off) * unit)
            error, is_correct = max(error, abs(results[-1] - t) / unit), is_correct and off == 0
        errors.append(float(error))
        correct += is_correct
        inputs = [nu, z.real, z.imag][: 1 + len(parts)]
        rows += " ".join(in_hex(Fraction(x)) for x in inputs + results) + "\n"
    for way in [], ["--oracle"]:
        command = ["cylinder", "check", kind, "-", "--json", "--round", mode, *options, *way]
        done = subprocess.run(command, input=rows, capture_output=True, text=True)
        if "no quad precision" in done.stderr or "pair of doubles" in done.stderr:
            return
        report, n = json.loads(done.stdout), len(errors)
        figures = report["errors"]["ulps"]
        pairs = [(figures["median"], sorted(errors)[(n - 1) // 2]), (figures["worst"], max(errors))]
        pairs += [(row["error_ulps"], errors[row["line"] - 1]) for row in report["worst_rows"]]
        assert all(abs(a - b) < 2e-6 * (1 + b) for a, b in pairs), (command, pairs)
        assert figures["count"] == n and report["failures"] == n - correct > 0, (command, report)
        assert report["correctly_rounded"]["count"] == correct > 0, (command, report)


def draw(top):
    return random.randrange(1, 1 << 20) * top / (1 << 20)


formats = [(["--float"], 24, -149), ([], 53, -1074), (["--quad"], 113, -16494)]
formats += [(["--bits", "150"], 150, -(10**9))]
probe = subprocess.run("cylinder eval J 0 0x1p-16445 --long-double", shell=True, capture_output=True)
coarse = subprocess.run("cylinder eval J 0 0x1p-16447 --long-double", shell=True, capture_output=True)
if probe.returncode == 0 and coarse.returncode != 0:
    formats.append((["--long-double"], 64, -16445))
for options, bits, least in formats:
    for mode, kind in zip(MODES, "JYIJ"):
        points = [(draw(8), draw(32)) for _ in range(12)]
        if kind == "J":  # beside a zero, and subnormal in float and in double
            points += [(0, 0x99E8A9 / 2**22), (17, 0.0625), (143, 0.75)][: 2 + (bits > 24)]
        run(kind, options, bits, least, mode, points)
    run("J", options, bits, least, "nearest", [(draw(8), complex(draw(8), -draw(4))) for _ in range(15)])
END
