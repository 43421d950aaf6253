#!/bin/sh
# The cheap rungs give check the oracle's report: the same counts and rows, and figures to six
# digits. ROWS and SEED make a longer run.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

# Points in the plane, on and beside the axes, at turning points and past the range of the types.
hard_points() {
    awk -v n="${ROWS:-24}" -v seed="${SEED:-1}" -v is_complex="$1" '
        function uniform() { return (seed = seed * 16807 % 2147483647) / 2147483647 }
        function signed(x) { return uniform() < 0.3 ? -x : x }
        function wide(decades) { return 10 ^ (decades * (2 * uniform() - 1)) }
        BEGIN { for (i = 0; i < n; i++) {
            nu = signed(i % 5 == 0 ? int(20 * uniform()) / 2 : i % 5 == 1 ? wide(2.5) : 20 * uniform())
            x = signed(i % 7 == 0 ? nu + uniform() : i % 7 < 3 ? wide(3.5) : 30 * uniform())
            y = i % 3 == 0 ? 0 : signed(i % 6 == 1 ? wide(6) / 1e6 : 8 * uniform())
            printf "%.17g%s %.17g %.17g\n", nu, is_complex ? sprintf("%+.17gi", signed(wide(1))) : "", x, y } }'
}

# Spoils some results: by a few roundings, by many, or altogether. With 1, makes real rows of some.
spoiled() {
    awk -v is_real="${1:-0}" '{
        re = $(NF - 2); im = $(NF - 1); k = NR % 11
        if (k < 4 && re !~ /n/) re = sprintf("%.17g", re * (1 + (k + 1) ^ 4 * 2 ^ (k == 3 ? -28 : -53)))
        if (k == 4) re = NR % 2 && NR < 40 ? 0 : "nan"
        if (k == 5 && NR % 4 == 0) re = "inf"
        if (is_real) { $(NF - 3) = im + 0 == 0 || NR % 2 ? re : "nan"; $(NF - 2) = $(NF - 1) = "" }
        else $(NF - 2) = re
        print }'
}

# agrees ARGUMENT...: the two reports on results.txt differ at most in a median's or a percentile's
# seventh digit.
agrees() {
    cylinder check "$@" results.txt --json --worst 2 >screened || [ $? -eq 1 ]
    cylinder check "$@" results.txt --json --worst 2 --oracle >proved || [ $? -eq 1 ]
    holds proved '"rows": [1-9]'
    awk -F '[ ,]+' 'NR == FNR { line[FNR] = $0; next }
        { n = split(line[FNR], other, /[ ,]+/); bad = bad || n != NF
          for (i = 1; i <= NF; i++) {
              slack = $(i - 1) ~ /median|p99/ ? 4e-6 * ($i + 1) : -1
              bad = bad || ($i != other[i] && !($i - other[i] <= slack && other[i] - $i <= slack)) } }
        END { exit bad }' screened proved || die "check $*: $(diff screened proved)"
}

hard_points 0 >points.txt
for form in J 'Y --derivative' 'I --spherical --derivative' 'K --scaled' 'H1 --spherical' \
    'J --log' 'Y --ratio' 'H2 --ratio --log --derivative' 'Y --order-derivative' \
    'K --order-derivative --log' 'J --normalized' 'I --normalized --log' \
    'J --order-derivative --derivative --spherical'; do
    # shellcheck disable=SC2086 # a function and its options
    set -- $form
    cylinder eval "$@" --input points.txt | spoiled >results.txt
    agrees "$@"
done
hard_points 1 | cylinder eval K --input - | spoiled >results.txt
agrees K --ulps 2
cut -d ' ' -f 2,3 points.txt | cylinder eval Ai --derivative --input - | spoiled >results.txt
agrees Ai --derivative

awk '{ print $1, $2 }' points.txt >axis.txt
for options in 'I --round nearest' 'Y --round zero' 'K --float --round up' 'J --float --log'; do
    # shellcheck disable=SC2086 # a function and its options
    set -- $options
    cylinder eval "$@" --input points.txt | spoiled >results.txt
    agrees "$@"
    cylinder eval "$@" --input axis.txt | spoiled 1 >results.txt
    agrees "$@" --ulps 1.5
done

# Beside a zero, at a power of two, and halfway between two numbers, no rung can tell.
for options in '--round down' '--ulps 0.5' '--ulps 1'; do
    printf '0 2.404825557695773 -6.10876525973673e-17\n0 1e-30 1\n0 1e-30 0x1.fffffffffffffp-1\n' >results.txt
    printf '1 0x3p-1074 0x1p-1074\n1 0x3p-1074 0x2p-1074\n1 0x1p-1074 0\n' >>results.txt
    # shellcheck disable=SC2086 # an option and its value
    agrees J $options
done
