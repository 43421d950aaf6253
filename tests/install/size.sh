#!/bin/sh
# A static program links only what it can reach.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

can_link_statically || skip 'there is no static library, or no GNU binutils to measure with'

# uses CALL: links a program that makes this call, and lists its symbols.
uses() {
    printf '#include <cylinder.h>\nint main(int n, char **v) { (void)v; return %s == 0; }\n' "$1" >one.c
    # shellcheck disable=SC2046,SC2086 # lists of words
    ${CC:?} ${CFLAGS-} -I"$includedir" one.c "$libdir/libcylinder.a" \
        $($PKG_CONFIG --static --libs cylinder) -o one
    ./one
    nm one >symbols
    grep -q ' cylx_eval_plain_baseline$' symbols
}

for call in 'cyl_j(0.5, n)' 'cyl_j_real(0.5, n)'; do
    uses "$call"
    if grep -E ' cylx_(eval|eval_dnu|eval_nonreal|array.*|sequence.*|zeros|.*q)_baseline$' symbols; then
        fail "$call links these kernels, which it cannot reach"
    fi
done

bytes=$(size one | awk 'NR == 2 { print $1 + $2 }')
echo "cyl_j_real links $bytes bytes of code and data."
# The bound is for optimized code without instrumentation.
case " ${CFLAGS-} " in
*-fsanitize* | *-coverage* | *-fprofile* | *' -O0 '*) ;;
*' -O2 '* | *' -Os '*) [ "$bytes" -le 2000000 ] || fail 'That is more than 2 MB.' ;;
esac
