#!/bin/sh
# Each faulty template must be rejected by every lowering, with its file, its line and the cause.
set -eu
cylc=${top_builddir:?}/gen/compiler/cylc
contract=${top_srcdir:?}/tests/compiler/toy_contract.cyl
work=${TMPDIR:-/tmp}/cylc-errors.$$
mkdir "$work"
trap 'rm -rf "$work"' EXIT
cd "$work"
failures=0

# expect STATUS MESSAGE ARGUMENT...
expect() {
    wanted_status=$1 wanted=$2
    shift 2
    status=0
    message=$("$cylc" "$@" 2>&1) || status=$?
    case $status:$message in
    "$wanted_status:$wanted"*) ;;
    *)
        printf 'cylc %s\n  wanted %s: %s\n  got    %s: %s\n' \
            "$*" "$wanted_status" "$wanted" "$status" "$message"
        failures=$((failures + 1))
        ;;
    esac
}

# reject MESSAGE SOURCE: the source starts on line 5.
reject() {
    printf '%s\n' '/* A comment' '   of two lines. */' \
        'typedef struct { int n; real r; } tagged; // and one more' \
        'typedef struct { number a, b; } two;' "$2" >bad.cyl
    for lowering in scalar vector managed; do
        echo kept >out.inc
        expect 1 "bad.cyl:5: error: $1" $lowering -o out.inc "$contract" bad.cyl
        [ "$(cat out.inc)" = kept ]
    done
}

# reject_body MESSAGE STATEMENTS
reject_body() {
    reject "$1" "real f(real x, cplx z, rough g, int n) { $2 return x; }"
}

# Words.
reject 'unterminated comment' '/* never closed'
reject 'the template language has no preprocessor' '#define N 3'
reject "unexpected character '\"'" '"text"'
reject 'unexpected byte 0xc3' "$(printf '\303\251')"
reject_body "'break' is not part of the template language" 'while (n) break;'
reject_body "malformed number '1.5f'" 'x = 1.5f;'
reject_body "malformed number '09'" 'x = 09;'
reject_body '4294967296 is too large for an int' 'x = 4294967296;'
reject_body '1e999 is too large for a rough' 'x = 1e999;'

# Declarations.
reject 'the template language has no global variables' 'real x = 1;'
reject 'only a prototype can be managed' 'managed real f(real x) { return x; }'
reject 'the template language has no pointers' 'real f(real *x);'
reject "expected a literal with a point or an exponent before '2'" 'const rough TWO = 2;'
reject "constant 'A' is already defined" 'const rough A = 1.5, A = 2.5;'
reject "'f' needs a general definition" 'real f(tag A, real x) { return x; }'
reject "unknown type 'quad'" 'quad f(real x);'
reject "unknown type 'real_tagged'" 'real f(real_tagged x);'
reject "unknown type 'complex_tagged'" 'real f(complex_tagged x);'
reject "expected a type before 'void'" 'void f(real x);'
reject 'only a local variable can be an array' 'real f(real x[2]);'
reject "'x' is already declared" 'real f(real x, real x);'
reject "type 'two' is already defined" 'typedef struct { real a; } two;'
reject "struct 'loop' contains itself" 'typedef struct { loop next; } loop;'
reject "constant 'A' is already defined" 'enum { A, B, A };'
reject 'an enum value is made of' 'enum { A = 1.5 };'
reject 'the value does not fit an int' 'enum { A = 1 << 31 };'
reject 'f(real) is already declared at bad.cyl:5' 'real f(real a); cplx f(real b);'
reject 'f_r(real) and f(real) would both be t_f_r in C' \
    'real f(real a) { return a; } real f(int a) { return a; } real f_r(real a) { return a; }'
reject "the call of 'f' is recursive" 'real f(real x) { return g(x); } real g(real x) { return f(x); }'
reject "'f' can reach its end without a return" 'real f(real x) { if (x < 0) return x; }'

# Statements.
reject_body "expected ';' before 'return'" 'x = 1'
reject_body "expected an assignment before ';'" 'probe(x);'
reject_body "expected an expression before ';'" 'x = ;'
reject_body 'expressions have no side effects' 'x = (n++);'
reject_body 'the template language has no pointers' 'x = probe(&x);'
reject_body "'y' needs an initial value" 'real y;'
reject_body "'x' is already declared" 'real x = 1;'
reject_body "'y' is const" 'const real y = 1; y += 1;'
reject_body 'only a variable, a field or an element can be assigned' 're(z) = 1;'
reject_body 'an array has one dimension and no initial value' 'real a[2] = {1, 2};'
reject_body "array 'a' needs an index" 'real a[2]; x = a;'
reject_body "'x' is not an array" 'x = x[0];'
reject_body 'only an array can be indexed' 'x = re(z)[0];'
reject_body 'the variable of for_each must be an int' 'for_each (rough k = g) x = k;'

# Types.
reject_body "unknown name 'y'" '{ real y = 1; } x = y;'
reject_body "unknown function 'sin'" 'x = sin(x);'
reject_body 'no overload fits probe(cplx); there are probe(real)' 'x = probe(z);'
reject_body 'no overload fits lt(cplx, int)' 'if (z < 1) x = 0;'
reject_body 'converting real to rough takes a cast' 'g = x;'
reject_body 'cannot convert cplx to real' 'x = (real)z;'
reject_body 'cannot convert rough to int; for_each' 'real a[2]; a[g] = 1;'
reject_body 'cannot convert two to real_two' 'const two t = {z, z}; real_two u = t;'
reject 'cannot convert two to real_two' 'real_two f(complex_two t) { return t; }'
reject_body 'a condition must be bool or int, not real' 'if (x) x = 1;'
reject_body "'%' takes two ints, not rough and int" 'g = g % 2;'
reject_body "the sides of '?:' are bool and real" 'x = n ? x < 1 : x;'
reject_body "two has no field 'c'" 'two t = {.c = 1};'
reject_body 'too many values for two' 'two t = {1, 2, 3};'
reject_body 'a field of two is given twice' 'two t = {1, .a = 2};'
reject_body 'braces build a struct, not cplx' 'z = {1, 2};'
reject_body 'the type of these braces is not known' 'x = probe({1});'
reject 'f(real) is ambiguous between f(cplx) and f(wide)' \
    'real f(cplx a); real f(wide a); real g(real x) { return f(x); }'
reject "cannot convert cplx to real (in the complex-order form of 'f')" \
    'real f(order_number x) { return x; }'
reject "cannot convert cplx to real (in the complex form of 'f')" 'real f(number x) { return x; }'

# The dual form is checked only if it is called, and no dual number narrows without a cast.
duals='typedef struct { number value, rate; } dual; real to_real(real_dual a) { return a.value; }'
duals="$duals real f(real_dependent x) { return x; }"
echo "$duals" >duals.cyl
expect 0 '' scalar -o out.inc "$contract" duals.cyl
reject "converting real_dual to real takes a cast (in the dual form of 'f')" \
    "$duals real g(real x) { return f((real_dual){x, 1}); }"
reject "unknown type 'dual_two'" "$duals real g(dual_two t) { return 1; }"

# An int is the same in all lanes.
reject_body "an int in 'n' is assigned under a per-lane condition" 'if (x < 0) n = 1;'
reject_body "an int in 'n' is assigned under a per-lane condition" 'while (x < n) n--;'
reject_body "an int in 'n' is assigned under a per-lane condition" 'for_each (int k = g) n = k;'
reject_body "an int in 't' is assigned" 'tagged t = {0}; if (x < 0) t = {1, x};'
reject_body 'tagged holds an int, so it cannot be chosen' 'tagged t = x < 0 ? {1} : {2};'
reject 'an int is returned under a per-lane condition' 'int f(real x) { if (x < 0) return 1; return 0; }'

# Files and the command line.
printf 'real f(real x) {\n' >cut.cyl
expect 1 "cut.cyl:2: error: expected '}' before the end of the file" scalar -o out.inc cut.cyl
printf 'a\000b' >binary.cyl
expect 1 'binary.cyl: error: not a text file' scalar -o out.inc binary.cyl
expect 1 'missing.cyl: error: cannot read' scalar -o out.inc missing.cyl
expect 1 'missing/out.inc: error: cannot write' scalar -o missing/out.inc "$contract"
expect 2 'usage: cylc' sideways -o out.inc "$contract"
expect 2 'usage: cylc' scalar "$contract"
expect 0 'usage: cylc' --help

# A folder may call only itself and those before it.
mkdir low high
echo 'int f(int n) { return g(n); }' >low/f.cyl
echo 'int g(int n) { return n; }' >high/g.cyl
expect 1 "low/f.cyl:1: error: 'g' is in high/g.cyl, a later layer" scalar -o out.inc low/f.cyl high/g.cyl
expect 0 '' scalar -o out.inc high/g.cyl low/f.cyl

# A back end's gap is reported by the C compiler at the template's line.
printf '%s\n' 'int missing(int n);' 'int f(int n)' '{' '    return missing(n);' '}' >gap.cyl
expect 0 '' scalar -o gap.c gap.cyl
${CC:-cc} -Werror=implicit-function-declaration -c gap.c 2>&1 | grep -q '^gap\.cyl:4:.*missing_i'

printf 'enum { A, B = 4, C, D = -B | 1, };\n' >enums.cyl
expect 0 '' enums -o enums.h enums.cyl
printf '#include "enums.h"\n_Static_assert(A == 0 && C == 5 && D == -3, "values");\n' >enums.c
${CC:-cc} -c enums.c

[ $failures -eq 0 ]
