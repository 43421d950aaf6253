#!/bin/sh
# The drivers call no template function but those of src/template/entry/, and of the
# entry files of a derived function.
set -eu
cd "${srcdir:-.}"

calls=$(find src/api src/drivers -name '*.[ch]' -exec cat {} + | tr -cs 'a-z0-9_(' '\n' | tr '(' '@' |
    sed 's/@/@ /g' | tr ' ' '\n' | sed -n '/_init@$/d; s/^t_\([a-z0-9_]*\)@$/\1/p' | sort -u)
[ "$(echo "$calls" | wc -l)" -ge 10 ]
for name in $calls; do
    if ! grep -q "^[a-z_ ]* $name(" src/template/entry/*.cyl src/template/*/*entry.cyl; then
        echo "C calls $name, which is not in src/template/entry/." >&2
        exit 1
    fi
done
