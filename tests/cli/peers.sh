#!/bin/sh
# cylinder check on what SciPy and Octave compute and save. Both overflow early on I(1, 710).
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

# finds_early_overflow FILE: of I(1, z) at z = 2 + i, 5 and 710 + i, only the last is wrong.
finds_early_overflow() {
    exits 1 check I "$1" --json --tolerance 1e9
    holds out '"within_tolerance": 2, .*"false_infinity": 1,'
    holds out '"verdict": "false_infinity".*"x": "710".*"right_re": "1\.8[0-9]*e\+306"'
    tried=yes
}
tried=no

for python in python3 /usr/bin/python3; do
    "$python" -c 'import scipy.special' 2>/dev/null || continue
    "$python" - <<'END'
import csv
import numpy as np
from scipy.special import iv

nu, z = np.ones(3), np.array([2 + 1j, 5, 710 + 1j])
f = iv(nu, z)
np.savetxt("parts.txt", np.c_[nu, z.real, z.imag, f.real, f.imag], header="nu x y re im")
np.savetxt("complex.txt", np.c_[nu, z, f])
with open("rows.csv", "w", newline="") as file:
    csv.writer(file).writerows(zip(nu, z, f))
END
    for file in parts.txt complex.txt rows.csv; do
        finds_early_overflow "$file"
    done
    break
done

if command -v octave-cli >/dev/null; then
    octave-cli --norc --quiet --no-history --eval '
        nu = [1; 1; 1]; z = [2 + i; 5; 710 + i]; f = besseli(nu, z);
        parts = [nu, real(z), imag(z), real(f), imag(f)]; whole = [nu, z, f];
        save -ascii ascii.txt parts; save text.txt whole; csvwrite("whole.csv", whole);'
    for file in ascii.txt text.txt whole.csv; do
        finds_early_overflow "$file"
    done
fi
[ "$tried" = yes ] || skip 'neither SciPy nor Octave is installed'
