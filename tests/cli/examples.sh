#!/bin/sh
# Runs the console blocks of the command's pages. A line "..." stands for the rest of the output.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

has_quad || skip 'the examples use quad precision'

(cd "$top_srcdir/docs" && cat command.md check.md files.md audit.md) >pages
(cd "$top_srcdir/docs" && cat command.md check.md files.md) >with-examples
awk '/^```/ { inside = $0 == "```console"; next }
     inside && /^\$ / { n++; print substr($0, 3) >("command" n); printf "" >("expected" n); next }
     inside { print >("expected" n) }' with-examples

# The last digits of a double or a quad depend on the instruction set.
blur() {
    case $1 in
    *--digits*) cat ;;
    *) sed 's/\([0-9]\{11\}\)[0-9]*/\1/g' ;;
    esac
}

n=1
while [ -f "command$n" ]; do
    line=$(cat "command$n")
    sh "command$n" >found 2>&1 || true
    if grep -q '^\.\.\.$' "expected$n"; then
        sed '/^\.\.\.$/,$d' "expected$n" >wanted
        head -n "$(($(wc -l <wanted)))" found >got
    else
        cp "expected$n" wanted
        cp found got
    fi
    blur "$line" <wanted >blurred
    blur "$line" <got | diff blurred - || die "$line"
    n=$((n + 1))
done
[ "$n" -gt 10 ] || die 'the examples are missing'

# The help, the manual and its page name the same options.
for option in $(cylinder --help | sed -n 's/^  --\([a-z-]*\).*/\1/p'); do
    holds pages "--$option"
    holds "$top_srcdir/docs/cylinder.1" "Fl -$option"
done
