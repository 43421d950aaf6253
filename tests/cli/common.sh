# shellcheck shell=sh
# What the tests of the command share. Each runs in a scratch folder, with cylinder on its path.
set -eu
: "${top_builddir:?}" "${top_srcdir:?}"
PATH=$top_builddir:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

die() {
    printf 'FAILED: %s\n' "$*" >&2
    exit 1
}

skip() {
    echo "Skipped: $*"
    exit 77
}

has_quad() { cylinder --version | grep -q 'quad precision: yes'; }
has_oracle() { cylinder --version | grep -q 'multiple precision: MPFR'; }

# exits STATUS ARGUMENT...: runs cylinder into the files out and err.
exits() {
    wanted=$1 status=0
    shift
    cylinder "$@" >out 2>err || status=$?
    [ "$status" -eq "$wanted" ] || die "cylinder $*: status $status, not $wanted: $(cat out err)"
}

# holds FILE PATTERN: some line matches the extended regular expression.
holds() { grep -Eq -e "$2" "$1" || die "no '$2' in: $(cat "$1")"; }

# prints PATTERN ARGUMENT...: the whole of a line of output matches.
prints() {
    pattern=$1
    shift
    exits 0 "$@"
    holds out "^$pattern\$"
}

# refuses PATTERN ARGUMENT...: the exit status is 2, and the message matches.
refuses() {
    pattern=$1
    shift
    exits 2 "$@"
    holds err "^cylinder: .*$pattern"
}

# points N: rows of nu, x and y, the same each time.
points() {
    awk -v n="$1" 'BEGIN { for (i = 1; i <= n; i++)
        printf "%.17g %.17g %.17g\n", 9 * sin(i), 30 * sin(2.1 * i), 4 * sin(3.7 * i) }'
}
