#!/bin/sh
# Includes point one way: a folder uses only those that stand in a later line of this list, and no
# files include each other in a circle. docs/glossary.md says what each folder is for.
set -eu
cd "${srcdir:-.}/src"

layers='python
cli compat
api
drivers
drivers/derived
drivers/mp drivers/plan drivers/quick drivers/round
drivers/sequence
drivers/array
drivers/point
drivers/special
drivers/common
generated
backend
coefficients threads'

# Each line is a file and one that it includes. The template reaches C as generated/.
includes=$(find . -type f \( -name '*.[ch]' -o -name '*.inc' \) -exec grep '^ *# *include *"' {} + |
    sed 's|^\./||; s|:[^"]*"\([^"]*\)".*| \1|' | grep -v ' config\.h$')
[ "$(echo "$includes" | wc -l)" -ge 100 ]

# The back ends read the generated tables and enumerations, but not the template's code.
printf '%s\n\n%s\n' "$layers" "$includes" | awk '
    function layer_of(path) {
        while (sub("/[^/]*$", "", path))
            if (path in depth)
                return path
        return ""
    }
    NF == 0 { listed = 1; next }
    !listed { for (i = 1; i <= NF; i++) depth[$i] = NR; next }
    $2 ~ "^generated/.*[.]h$" { next }
    $2 !~ "/" { next }
    {
        from = layer_of($1)
        to = layer_of($2)
        is_unlisted = from == "drivers" && $1 ~ "/.*/"
        if (from == "" || to == "" || is_unlisted || (from != to && depth[from] >= depth[to])) {
            print $1 " may not include " $2
            failed = 1
        }
    }
    END { exit failed }'

circles=$(echo "$includes" | tsort 2>&1 >/dev/null) || true
[ -z "$circles" ] || { echo "$circles" && exit 1; }
