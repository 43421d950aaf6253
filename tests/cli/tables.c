/* Files as people save them: each gives the clean file's rows, or an error with line and cause. */
#include <stdlib.h>
#include <string.h>

#include "cli/input/lines.h"
#include "cli/input/table.h"
#include "support/support.h"

#define LENGTH(array) ((int)(sizeof(array) / sizeof *(array)))

enum { TEXT_SIZE = 1 << 14, FUZZ_ROUNDS = 20000 };

static const struct needs points = {.order = true, .function = {CYL_J, 0}};
static const struct needs results = {.order = true, .result = true, .function = {CYL_J, 0}};
static const struct needs airy_points = {.function = {CYL_AI, 0}};
static const struct needs slopes = {true, true, {CYL_J, CYL_DERIVATIVE}, NULL};
static const struct needs hankel = {.order = true, .result = true, .function = {CYL_H1, 0}};

/* After --order 2. */
static const struct literal two = {.re = {DECIMAL, "2", 1, 2, 0}, .im = {DECIMAL, "0", 0, 0, 0}};
static const struct needs points_at_2 = {.function = {CYL_J, 0}, .given_order = &two};
static const struct needs results_at_2 = {
    .result = true, .function = {CYL_J, 0}, .given_order = &two};

static char warning[TEXT_SIZE];

/* The rows as "nu x y re im;", and then the error if there is one. Sets `warning` too. */
static const char *parse(char *bytes, size_t size, struct needs needs, unsigned marks)
{
    static char out[TEXT_SIZE];
    char *end = out;
    FILE *file = fmemopen(bytes, size, "r");
    if (!file)
        ck_abort_msg("fmemopen");
    struct table *table = table_open(file, "f", needs, marks);
    struct row row;
    struct point point;
    while (end < out + TEXT_SIZE / 2 && table_next_point(table, &double_format, &row, &point)) {
        for (int column = 0; column < (needs.result ? COLUMNS : RE); column++) {
            if (column == NU_IM)
                continue;
            end = column == NU ? format_write_order(&double_format, end, &point)
                               : double_format.write(end, point.at[column]);
            *end++ = ' ';
        }
        end[-1] = ';';
    }
    stpcpy(end, table_error(table) ? table_error(table) : "");
    stpcpy(warning, table_warning(table) ? table_warning(table) : "");
    table_close(table);
    fclose(file);
    return out;
}

static const char *parse_text(const char *text, struct needs needs, unsigned marks)
{
    char bytes[TEXT_SIZE];
    return parse(bytes, (size_t)(stpcpy(bytes, text) - bytes), needs, marks);
}

static const char clean[] = "1 2.5 -3 0.25 4;0.5 6 0 -7 0.001;";

static const char *const equivalents[] = {
    "1 2.5 -3 0.25 4\n0.5 6 0 -7 1e-3\n",
    "1 2.5 -3 0.25 4 ok\n0.5 6 0 -7 0.001 underflow",
    "\xEF\xBB\xBF  1   2.5\t-3  0.25 4  \r\n\r\n0.5\t\t6\t0\t-7\t.001\r\n\x1A",
    "1,2.5,-3,0.25,4\r0.5, 6,\t0, -7, 1e-3,\r",
    "sep=;\n1;2,5;-3;0,25;4\n;;;;\n0,5;6;0;-7;1,0E-03\n",
    "1\t2,5\t-3\t0,25\t4\n0,5 6 0 -7 0,001\n",
    "\"1\",\"2,5\",\"-3\",\"0,25\",\"4\"\n\"0,5\",\"6\",\"0\",\"-7\",\"0,001\"\n",
    "Results of run 7\n\nIM,Re,Y,X,Nu\n4,0.25,-3,2.5,1\n1e-3,-7,0,6,0.5\n",
    "Values of nu x y re im\nnu x y re im\n-- -- --\n1 2.5 -3 0.25 4\n0.5 6 0 -7 1e-3\n",
    "nu x y re im\n1 2.5 -3 0.25 4 ok\nnu x y re im\n0.5 6 0 -7 1e-3 ok\n",
    "im,re,y,x,nu\n4,0.25,\xE2\x88\x92.3e1,2.5,1\n1e-3,-7,0,6,0.5\n",
    "# x y nu re im\n# x is real\n2.5 -3 1 0.25 4 # first\n% note\n6 0 0.5 -7 1e-3 ! second\n",
    "# columns: x y nu re im\n2.5,-3,1,0.25,4\n6,0,0.5,-7,1e-3\n",
    ",note,order,Re(z),Im(z),Re f,Im f\n0,\"a, \"\"b\"\"\",1,2.5,-3,0.25,4\n1,,0.5,6,0,-7,1e-3\n",
    "n\t\xCE\xBD\tRe z\tIm z\tf\tnote\n1\t1\t2.5\t-3\t.25+4i\ttwo words\n2\t.5\t6\t0\t-7+.001i\t\n",
    "nu x y ReJ ImJ\n1 2.5 -3 0.25 4\n0.5 6 0 -7 1e-3\n",
    ",,1,2.5,-3,0.25,4\n,,0.5,6,0,-7,1e-3\n",
    "| nu | z | f |\n|---|---|---|\n| 1 | 2.5 - 3i | .25 + 4i |\n| .5 | 6 | -7 + 1e-3i |\n",
    "1 2.5 -3 0.25 4;\n0.5 6 0 -7 1e-3;\n",
    " 1.0D0 ( 2.5D0, -3.0D0) ( 0.25Q0,  4.0Q0)\n 0.5D0 (6.0,0.0) (-7.0,1.0D-3)\n",
    " (1+0j)  (2.5-3j)  (0.25+4j)\n (0.5+0j)  (6+0j)  (-7+0.001j)\n",
    "1+0i,2.5+0i,-3+0i,0.25+4i\n0.5+0i,6+0i,0+0i,-7+0.001i\n",
    "1 2.5 - 3*I .25 + 4*I\n1/2 6 -7 + .1e-2*I\n",
    "value z nu\n0.25+4i 2.5-3i 0x1p0\n-7+1e-3i 6 0x1p-1\n",
    "nu x y J\n1 2.5 -3 0.25 4\n0.5 6 0 -7 1e-3\n",
    "nu,x,Y,re,im\n1,2.5,-3,0.25,4\n0.5,6,0,-7,1e-3\n",
    "id,nu,z,ours\n1,1,2.5-3i,0.25+4i\n2,0.5,6,-7+1e-3i\n",
    ",0,1,2,3,4\n0,1.0,2.5,-3.0,0.25,4.0\n1,0.5,6.0,0.0,-7.0,0.001\n",
    "1,2.5 - 3.0im,0.25 + 4.0im\n0.5,6.0 + 0.0im,-7.0 + 0.001im\n",
    "1 5/2 - 3 I 0.25` + 4.` I\n1/2 6 -7 + 1.*^-3 I\n",
    "{{1, 2.5 - 3*I, 0.2\\\n  5`20. + \n 4*I}, {1/2, 6, \n -7 + I/1000}}\n",
};

/* Real arguments and results. In those with a header, eval finds the same points. */
static const char real_results[] = "0 0.5 0 0.75 0;2 3 0 -0.25 0;",
                  real_points[] = "0 0.5 0;2 3 0;";

static const char *const named_reals[] = {
    "nu,x,J\n0,0.5,0.75\n2,3,-0.25\n",
    "nu,x,Y\n0,0.5,0.75\n2,3,-0.25\n",
    "v,x,ans\n0,0.5,0.75\n2,3,-0.25\n",
    "nu,x,ref\n0,0.5,0.75\n2,3,-0.25\n",
    "n,kr,J_n(x)\n0,0.5,0.75\n2,3,-0.25\n",
    "m x ours\n0 0.5 0.75\n2 3 -0.25\n",
    "# x nu f\n0.5 0 0.75\n3 2 -0.25\n",
    "nu\tx\tmy value\n0\t0.5\t0.75\n2\t3\t-0.25\n",
    "J of order n at x\nnu,x,J\n0,0.5,0.75\nnu,x,J\n2,3,-0.25\n",
    "id,nu,x,Y,BesselJ,K\n1,0,0.5,9,0.75,9\n2,2,3,9,-0.25,9\n",
    "nu x re im\n0 0.5 0.75 0\n2 3 -0.25 0\n",
    "nu x ReJ ImJ\n0 0.5 0.75 0\n2 3 -0.25 0\n",
    ",Unnamed: 0,nu,x,ours\n0,0,0,0.5,0.75\n1,1,2,3,-0.25\n",
    "\"\",\"nu\",\"x\",\"J\"\n\"1\",0,0.5,0.75\n\"2\",2,3,-0.25\n",
    "\"nu\" \"x\" \"f\" \"note\"\n\"1\" 0 0.5 0.75 \"a b\"\n\"2\" 2 3 -0.25 \"c\"\n",
    "{{\"nu\", \"x\", \"J\"}, {0, 0.5, 0.75}, {2, 3, -1/4}}",
};

/* Orders in the header. Each line gives a row for each of them. */
static const char *const orders_in_names[] = {
    "x,J0,J2\n0.5,1,2\n3,4,5\n",
    "x J0 J2\n0.5 1 2\n3 4 5\nx J0 J2\n",
    "Table 9.1\n\nx\tJ_0(x)\t\tJ_2(x)\n0.5\t1\t\t2\n3\t4\t\t5\n",
    "# x j0 j2\n# from Octave\n0.5 1 2\n3 4 5\n",
    "x;Y0;J0;J0';J2;J2 error\n0,5;9;1;9;2;9\n3;9;4;9;5;9\n",
    "kr,besselj(0,kr),\"BesselJ[2, x]\"\n0.5,1,2\n3,4,5\n",
    "| z | J\xE2\x82\x80(z) | J_{2}(z) |\n|--|--|--|\n| 0.5 | 1 | 2 |\n| 3 | 4 | 5 |\n",
    "J0 J2 x\n1 2 0.5\n4 5 3\n",
    "id,x,nu=0,n = 2.0\n1,0.5,1,2\n2,3,4,5\n",
    ",r,jv(0,r),jv(2,r)\n0,0.5,1,2\n1,3,4,5\n",
    "\"x\" \"J0.x.\" \"J2.x.\"\n\"1\" 0.5 1 2\n\"2\" 3 4 5\n",
    "x y ReJ0 ReJ2 ImJ0 ImJ2\n0.5 0 1 2 0 0\n3 0 4 5 0 0\n",
    "x,Re J0,Im J0,Re J2,Im J2\n0.5,1,0,2,0\n3,4,0,5,0\n",
};

/* No order anywhere. */
static const char *const without_orders[] = {
    "x f\n0.5 2\n3 5\n",
    "x,J\n0.5,2\n3,5\n",
    "x,ours\n0.5,2\n3,5\n",
    "0.5 0 2 0\n3 0 5 0\n",
    "x y re im\n0.5 0 2 0\n3 0 5 0\n",
};

/* Values to 4 digits, and points that resemble them. */
static const struct {
    const struct needs *needs;
    const char *text, *rows, *warning;
} doubts[] = {
    {&points, "0 0 1\n0 1 0.7652\n", "0 0 1;0 1 0.7652;", "column 3 is read as Im z"},
    {&points, "nu x y\n1 2 .5767\n", "1 2 0.5767;", "column 3 is read as Im z"},
    {&airy_points, "0.5 0.2317\n", "0 0.5 0.2317;", "header 'x f'"},
    {&points, "1 0.4401\n2 0.5767\n", "1 0.4401 0;2 0.5767 0;", "add --order 1"},
    {&points_at_2, "1 0.1149\n2 0.3528\n", "2 1 0;2 2 0;", NULL},
    {&points_at_2, "x y\n1 0.1149\n", "2 1 0.1149;", "column 2 is read as Im z"},
    {&points_at_2, "1 0.1249\n2 0.3528\n", "2 1 0.1249;2 2 0.3528;", NULL},
    {&points, "0 1 0.7652\n0 1 0.8652\n", "0 1 0.7652;0 1 0.8652;", NULL},
    {&points, "0 0 1.000\n0 0.01 1.000\n1 0 0\n", "0 0 1;0 0.01 1;1 0 0;", NULL},
    {&points, "1 1 0.45\n1 1.01 0.45\n1 1.02 0.45\n", "1 1 0.45;1 1.01 0.45;1 1.02 0.45;", NULL},
    {&points, "0 1 0.7652 0.1 0.2\n", "0 1 0.7652;", NULL},
};

/* Three columns without names. They are nu x f for check, and nu x y for eval. */
static const char *const unnamed_reals[] = {
    "0 0.5 0.75\n2 3 -0.25\n",
    "Bessel function J\n0 0.5 0.75\n2 3 -0.25\n",
    "# in x direction\n0 0.5 0.75\n2 3 -0.25\n",
    "[1] Smith\n[draft\n0 0.5 0.75\n2 3 -0.25\n",
    "Var1,Var2,Var3\n0,0.5,0.75\n2,3,-0.25\n",
    ",0,1,2\n0,0.0,0.5,0.75\n,0,1,2\n0,2.0,3.0,-0.25\n",
    "\t0\t1\t2\n0\t0.0\t0.5\t0.75\n1\t2.0\t3.0\t-0.25\n",
    ",0.0,1.0,2.0\n0.0,0.0,0.5,0.75\n1.0,2.0,3.0,-0.25\n",
    ",0,2,5\n7,0,0.5,0.75\n9,2,3,-0.25\n",
    ",,0,1,2\na,1,0,0.5,0.75\na,2,2,3,-0.25\n",
    "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,0.5,0.75\n\"2\",2,3,-0.25\n",
    "\"\";\"V1\";\"V2\";\"V3\"\n\"1\";0;0,5;0,75\n\"2\";2;3;-0,25\n",
    "\"V1\" \"V2\" \"V3\"\n\"1\" 0 0.5 0.75\n\"2\" 2 3 -0.25\n",
    "V1\tV2\tV3\n1\t0\t0.5\t0.75\n2\t2\t3\t-0.25\n",
    "{0, 5.*^-1, 0.75`}\n{2, 3, -1/4}\n",
    "(* Created with the Wolfram Language *)\n{{{0, 0.5, 0.75}}, {{2, 3, \n -0.25}}}\n",
    "\"{0, 0.5, 0.75}\",\"{2, 3, -0.25}\"\n",
    "[\n  [\n    0,\n    0.5,\n    0.75\n  ],\n  [2, 3, -0.25]\n]\n",
    "[0.0 0.5 0.75; 2.0 3.0 -0.25]\n",
    "0//1\t0.5f0\t3//4\n2//1\t3.0f0\t-2.5f-1\n",
};

static const struct {
    const struct needs *needs;
    const char *text, *outcome;
} cases[] = {
    {&points, "nu,x\n1,2\n", "1 2 0;"},
    {&points, "1 2\n3 4+5i\n", "1 2 0;3 4 5;"},
    {&points, "2,0.5 + 0.25im\n2,1 + 3im\n", "2 0.5 0.25;2 1 3;"},
    {&points, "{1,3 I}", "1 0 3;"},
    {&points, "1\t3 I\n", "1 0 3;"},
    {&points, "1 I\n", "1 0 1;"},
    {&points, "1+0i,2+0i,0.5+0i\n1+0i,2+1i,3+4i\n", "1 2 0;1 2 1;"},
    {&airy_points, "x,Ai\n1,0.1\n", "0 1 0;"},
    {&airy_points, "\"x\"\n\"1\" 0.5\n", "0 0.5 0;"},
    {&airy_points, "Airy function, Ai\n1,2\n", "0 1 2;"},
    {&airy_points, "2,5 + 0,25i\n", "0 2.5 0.25;"},
    /* What may be a header or data is data, and what may be y is y. */
    {&points, "0,1,2\n0.5,1.5,2.5\n", "0 1 2;0.5 1.5 2.5;"},
    {&points, ",0,1,2\n,3,4,5\n", "0 1 2;3 4 5;"},
    {&points, ",0,1,2\n", "0 1 2;"},
    {&points, ",x,y\n0.5,1,2\n", "0.5 1 2;"},
    {&points, "nu,x,Im(x)\n1,2,3\n", "1 2 3;"},
    {&points, "nu,Re z,b\n1,2,3\n", "1 2 3;"},
    {&points, "[nu] [x] [y]\n1 2 3\n", "1 2 3;"},
    /* A complex matrix that starts with real rows. */
    {&results, "0,1,0.5\n1,2+1i,3+4i\n", "0 1 0 0.5 0;1 2 1 3 4;"},
    {&results, "0,1,2,3\n# note\n0,1,2,3\n1,2,1,3+4i\n", "0 1 2 3 0;0 1 2 3 0;1 2 1 3 4;"},
    {&results, "0,1,2,3\n1,2+1i,3,4\n", "0 1 0 2 3;1 2 1 3 4;"},
    {&results, "0+0i,1+0i,2+0i,3+0i\n1+0i,2+1i,3+0i,4+0i\n", "0 1 0 2 3;1 2 1 3 4;"},
    {&results, "0,1,2,3\n0,1,2,3+1i\n0,1,2,x\n",
     "0 1 2 3 0;0 1 2 3 1;f:3: 'x' in column 4 is not a number"},
    {&results, "0,1,2,3\n4,5,6,7\n",
     "f:1: expected the columns nu x y re im or nu x f, or a header "
     "that names them, but found 4 numbers; if the order is missing, add --order NU"},
    /* Orders in the header, and from --order. */
    {&results, "x,J-1/2,J_0.25\n1,2,3\n", "-0.5 1 0 2 0;0.25 1 0 3 0;"},
    {&slopes, "x J0 J0' J'1\n1 2 3 4\n", "0 1 0 3 0;1 1 0 4 0;"},
    {&hankel, "x,Re H1_0,Im H1_0,hankel1(2,x)\n1,2,3,4+5i\n", "0 1 0 2 3;2 1 0 4 5;"},
    {&results, "nu,x,J0\n1,2,3\n", "1 2 0 3 0;"},
    {&results, "m,x,J0\n1,2,3\n", "1 2 0 3 0;"},
    {&results, "# J0 at x\n1 2 3\n", "1 2 0 3 0;"},
    {&points, "m,J0\n1,2\n", "1 2 0;"},
    {&points, "Bessel J0\n1 2\n", "1 2 0;"},
    {&results, "r,J0\nO.5,1\n2,3\n", "f:2: 'O.5' in column 1 is not a number"},
    {&results, "x J0 J1\n1 2 3\n4 5\n",
     "0 1 0 2 0;1 1 0 3 0;f:3: the row has 2 cells, but line 1 has 3"},
    {&results_at_2, "1 2\n", "2 1 0 2 0;"},
    {&points_at_2, "1\n3+4i\n", "2 1 0;2 3 4;"},
    {&points_at_2, "x J0 J1\n1 2 3\n", "2 1 0;"},
    {&results_at_2, "x,J0\n1,2\n", "f:1: the header has no column for the order of --order"},
    {&results_at_2, "nu,x,J\n1,2,3\n",
     "f:1: the header names a column of orders; leave out --order"},
    {&results_at_2, "1 2 3\n",
     "f:1: expected the columns x y re im or x f, or a header that names "
     "them, but found 3 numbers; with --order, no column holds the order"},
    /* Missing results. */
    {&results, "1 2 NA\n1 2 #NUM!\n1,2,#N/A\n1;2;#ZAHL!\n1 2 missing\n1 2 (NA,0)\n",
     "1 2 0 nan 0;1 2 0 nan 0;1 2 0 nan 0;1 2 0 nan 0;1 2 0 nan 0;1 2 0 nan 0;"},
    {&results, ",0,1,2\n0,1,2,\n", "1 2 0 nan 0;"},
    {&results, "1,2,3\n1,2,\n", "1 2 0 3 0;f:2: column 3 is empty (write nan for a missing value)"},
    {&results, "1 NA 3\n", "f:1: 'NA' in column 2 is not a number"},
    {&results, "nu,x,y,Y\n1,2,3,4\n", "1 2 3 4 0;"},
    {&results, "nu,x,ours,theirs\n1,2,3,4\n",
     "f:1: the header has no column named re (expected nu x y re im or nu x f; a result in one "
     "column is named f)"},
};

static const struct {
    const char *text, *error;
} mistakes[] = {
    {"1 2 3\n4 5 six\n", "f:2: 'six' in column 3 is not a number"},
    {"1 2 3\n4 5 6\xC2\xB0\n", "f:2: '6\xC2\xB0' in column 3"},
    {"1 2 3\n4 5 6\xB0\n", "f:2: '6\xC2\xB0' in column 3"},
    {"1 2 3\n4 5 \xE2\x80\x93.5\n", "f:2: '\xE2\x80\x93.5' in column 3"},
    {"1 2 3\n4 5 \x1B[0m6\xE2\x80\x8E\n", "f:2: '\\x1b[0m6\\u200e' in column 3"},
    {"1 2 3\n4 5 012345678901234567890123456789012345678\xCF\x80x\n", "8\xCF\x80...' in"},
    {"1 two three\n4 5 6\n", "f:1: 'two' in column 2"},
    {"l 2 3\n4 5 6\n", "f:1: 'l' in column 1"},
    {"nu x y\none two three\n4 5 6\n", "f:2: 'one' in column 1"},
    {"1\n", "f:1: expected the columns nu x y"},
    {"1 2 3i\n", "f:1: expected the columns nu x y"},
    {"1 2 3 4\n", "f:1: expected the columns nu x y"},
    {"1,5,2,5,0\n", "f:1: expected the columns nu x y"},
    {"nu,x,y\n1,5,2,5,0\n", "f:2: the row has 5 cells, but line 1 has 3 (with decimal commas"},
    {"1 2 3\n\n4 5\n", "f:3: the row has 2 cells, but line 1 has 3"},
    {"1 2 3\n4 5 6 7\n", "f:2: the row has 4 cells"},
    {"1,2,3\n4,,6\n", "f:2: column 2 is empty"},
    {"1\t2\t3\n4\t\t6\n", "f:2: column 2 is empty"},
    {"1,2,3\n#N/A,5,6\n", "f:2: '#N/A' in column 1"},
    {"1 2 3\nTotal 2 3\n", "f:2: 'Total' in column 1"},
    {"1 2 3\n4 5+1i 6\n", "f:2: '5+1i' in column 2 must be real"},
    {"nu,nu_im,z\n4+1i,5,6\n", "f:2: '4+1i' in column 1 must be real"},
    {"nu_im,x,y\n4,5,6\n", "f:1: the header has no column named nu"},
    {"nu_re,nu_im,r\n4,5,6\n", "f:1: the header has no column named x"},
    {"nu,Im nu,nu_i,z\n4,5,6,7\n", "f:1: two columns are named nu_im"},
    {"1;2,5;3\n1;2.5;3\n", "f:2: '2.5' in column 2 mixes decimal points and commas"},
    {"1;2,5;3\n1;2.500;3\n", "f:2: '2.500' in column 2 mixes"},
    {"1\t2,500\t3\n", "f:1: '2,500' may be a decimal or a number of thousands"},
    {"1;2.500;3\n", "f:1: '2.500' may be a decimal or a number of thousands"},
    {"1,\"2,500.5\",3\n", "thousands separators are not read"},
    {"nu Re(z)\n1 2\n", "f:1: the header has no column named y"},
    {"id,x,J\n1,2,3\n", "f:1: the header has no column named nu, so the order is missing"},
    {"x,Y0,J0(2x)\n1,2,3\n", "f:1: the header has no column named nu"},
    {",x,J\n0,2,3\n", "f:1: the header has no column named nu"},
    {"\"\",\"x\",\"y\"\n\"1\",2,3\n", "f:1: the header has no column named nu"},
    {"nu x J K\n0 1 2 3 4\n", "f:2: the row has 5 cells, but line 1 has 4"},
    {"NA,NA\n1,2\n", "f:1: 'NA' in column 1"},
    {"{{1, 2},\n {3, 4}\n", "f:2: the file ends inside a list"},
    {"{{1, 2},\n {3, {4}}}\n", "f:2: expected lists of numbers"},
    {"{{1, 2},\n\n {3,\n x}}\n", "f:3: 'x' in column 2"},
    {"x y degree\n1 2 3\n", "f:1: the header has no column named nu"},
    {"# x y degree\n1 2 3\n", "f:1: the header has no column named nu"},
    {"nu x y x\n1 2 3 4\n", "f:1: two columns are named x"},
    {"1 1e999 3\n", "f:1: x = 1e999 is too large for double"},
    {"1 2 1e-999\n", "f:1: y = 1e-999 is too small for double"},
    {"only words\n", "f:1: expected rows of numbers"},
    {"PK\3\4 workbook", "f:1: this is a workbook"},
};

START_TEST(reads_as_the_clean_file)
{
    ck_assert_str_eq(parse_text(equivalents[_i], results, 0), clean);
}
END_TEST

START_TEST(reads_real_tables_by_name)
{
    ck_assert_str_eq(parse_text(named_reals[_i], results, 0), real_results);
    ck_assert_str_eq(parse_text(named_reals[_i], points, 0), real_points);
}
END_TEST

START_TEST(reads_real_tables_by_position)
{
    ck_assert_str_eq(parse_text(unnamed_reals[_i], results, 0), real_results);
    ck_assert_str_eq(parse_text(unnamed_reals[_i], points, 0), "0 0.5 0.75;2 3 -0.25;");
}
END_TEST

START_TEST(reads_orders_from_the_header)
{
    const char *text = orders_in_names[_i];
    ck_assert_str_eq(parse_text(text, results, 0), "0 0.5 0 1 0;2 0.5 0 2 0;0 3 0 4 0;2 3 0 5 0;");
    ck_assert_str_eq(parse_text(text, points, 0), "0 0.5 0;2 0.5 0;0 3 0;2 3 0;");
    ck_assert_str_eq(parse_text(text, results_at_2, 0), "2 0.5 0 2 0;2 3 0 5 0;");
    ck_assert_str_eq(parse_text(text, points_at_2, 0), "2 0.5 0;2 3 0;");
}
END_TEST

START_TEST(takes_a_missing_order_or_asks_for_it)
{
    ck_assert_str_eq(parse_text(without_orders[_i], results_at_2, 0), "2 0.5 0 2 0;2 3 0 5 0;");
    ck_assert_str_eq(parse_text(without_orders[_i], points_at_2, 0), "2 0.5 0;2 3 0;");
    ck_assert(strstr(parse_text(without_orders[_i], results, 0), "the order is missing"));
}
END_TEST

START_TEST(notices_values_among_points)
{
    ck_assert_str_eq(parse_text(doubts[_i].text, *doubts[_i].needs, 0), doubts[_i].rows);
    ck_assert_msg(doubts[_i].warning ? strstr(warning, doubts[_i].warning) != NULL : !*warning,
                  "%s", warning);
}
END_TEST

START_TEST(reads_each_case)
{
    ck_assert_str_eq(parse_text(cases[_i].text, *cases[_i].needs, 0), cases[_i].outcome);
}
END_TEST

/* Rows of four real numbers, and then one that tells their layout. Returns how many are read. */
static size_t rows_read_of(size_t count)
{
    static const char real[] = "0.1234567890123,1.234567890123,2.345678901,3.4\n";
    char *bytes = malloc((count + 1) * sizeof real), *end = bytes;
    ck_assert_ptr_nonnull(bytes);
    for (size_t i = 1; i <= count; i++)
        end = stpcpy(end, i < count ? real : "1,2,3,4+5i\n");
    FILE *file = fmemopen(bytes, (size_t)(end - bytes), "r");
    struct table *table = table_open(file, "f", results, 0);
    struct row row;
    size_t read = 0;
    while (table_next(table, &row) && row.line == read + 1)
        read++;
    table_close(table);
    fclose(file);
    free(bytes);
    return read;
}

START_TEST(looks_ahead_within_bounds)
{
    ck_assert_uint_eq(rows_read_of(10000), 10000);
    ck_assert_uint_eq(rows_read_of(30000), 0);
}
END_TEST

START_TEST(names_line_and_cause)
{
    const char *outcome = parse_text(mistakes[_i].text, points, 0);
    ck_assert_msg(strstr(outcome, mistakes[_i].error), "%s", outcome);
}
END_TEST

START_TEST(settles_a_doubtful_mark)
{
    ck_assert_str_eq(parse_text("1\t2,500\t3\n", points, COMMA), "1 2.5 3;");
    ck_assert_str_eq(parse_text("1\t2,500\t3\n0,5\t1\t1\n", points, 0), "1 2.5 3;0.5 1 1;");
    ck_assert_str_eq(parse_text("1;2,500;3\n", points, 0), "1 2.5 3;");
}
END_TEST

static const char *const complex_orders[] = {
    "2i 1 0 0.25 0\n3-4i 5 0 -7 1\n",
    "(0+2j) (1+0j) (0.25+0j)\n(3-4j) (5+0j) (-7+1j)\n",
    "nu,x,f\n2i,1,0.25\n3 - 4i,5,-7+i\n",
    "nu_re,nu_im,x,y,re,im\n0,2,1,0,0.25,0\n3,-4,5,0,-7,1\n",
    "Im(nu);Re(nu);z;value\n2;0;1;0,25\n-4;3;5;-7+i\n",
    "# nu nu_imag x J\n0 2 1 0.25\n3 -4 5 -7+i\n",
    ",order_re,order_im,kr,J\n0,0,2,1,0.25\n1,3,-4,5,-7+i\n",
};

START_TEST(reads_complex_orders)
{
    ck_assert_str_eq(parse_text(complex_orders[_i], results, 0), "0+2i 1 0 0.25 0;3-4i 5 0 -7 1;");
    ck_assert_str_eq(parse_text(complex_orders[_i], points, 0), "0+2i 1 0;3-4i 5 0;");
}
END_TEST

START_TEST(reads_other_layouts)
{
    ck_assert_str_eq(parse_text("1 2 3 4.5 5 ok\n", points, 0), "1 2 3;");
    ck_assert_str_eq(parse_text("nu z\n1 2\n", points, 0), "1 2 0;");
    ck_assert_str_eq(parse_text("2 3\n", airy_points, 0), "0 2 3;");
    ck_assert_str_eq(parse_text("1 2 3 1e999 -1e-999\n", results, 0), "1 2 3 inf -0;");
    ck_assert_str_eq(parse_text("nu x y\n", points, 0), "");
}
END_TEST

/* UTF-16 and UTF-32, in both byte orders, with and without a mark. */
START_TEST(reads_wide_encodings)
{
    static const int text[] = {0xFEFF, 'x', '\t', 'y',    '\t',   0x3BD, '\r', '\n',
                               '1',    ' ', '2',  0x00A0, 0x2212, '3',   '\r', '\n'};
    const int unit = _i & 1 ? 4 : 2, is_big_endian = _i & 2;
    char bytes[sizeof text];
    size_t size = 0;
    for (int i = _i & 4 ? 1 : 0; i < LENGTH(text); i++)
        for (int byte = 0; byte < unit; byte++)
            bytes[size++] = (char)(text[i] >> 8 * (is_big_endian ? unit - 1 - byte : byte));
    ck_assert_str_eq(parse(bytes, size, points, 0), "-3 1 2;");
    ck_assert(strstr(parse(bytes, size - 1, points, 0), "middle of a character"));
}
END_TEST

START_TEST(quotes_a_pair_of_surrogates)
{
    char bytes[] = {'1', 0, ' ', 0, 0x35, (char)0xD8, 0x65, (char)0xDC};
    ck_assert(strstr(parse(bytes, sizeof bytes, points, 0), "'\xF0\x9D\x91\xA5' in column 2"));
}
END_TEST

START_TEST(stops_at_an_overlong_line)
{
    const size_t size = 8 * (size_t)LONGEST_LINE;
    char *bytes = malloc(size);
    ck_assert_ptr_nonnull(bytes);
    memset(bytes, '1', size);
    FILE *file = fmemopen(bytes, size, "r");
    struct table *table = table_open(file, "f", points, 0);
    struct row row;
    ck_assert(!table_next(table, &row));
    ck_assert_str_eq(table_error(table), "f:1: the line is longer than 1 MiB");
    ck_assert_int_le(ftell(file), LONGEST_LINE + 1);
    table_close(table);
    fclose(file);
    free(bytes);
}
END_TEST

static size_t below(uint64_t *state, size_t limit) { return (size_t)(random_bits(state) % limit); }

/* Replaces a few bytes by nothing, any byte, a piece of syntax, or a run of one such piece. */
static size_t mutate(char *bytes, size_t size, uint64_t *state)
{
    static const char *const pieces[] = {
        ",",  ";",       "\t",  " ",   "\"", "'", "(",    ")",  "\n", "\r",           "#",
        "|",  ":",       ".",   " - ", "+",  "/", "e",    "0x", "i",  "*I",           "9",
        "0",  "inf",     "nan", "ok",  "nu", "x", "z",    "f",  "im", "\xE2\x88\x9E", "\xFF\xFE",
        "1,", "1.0-300", "{",   "}",   "[",  "]", "\\\n", "`",  "*^", " I",           "f9",
        "NA"};
    const size_t at = below(state, size + 1), choice = below(state, 16);
    const size_t removed = below(state, size - at < 4 ? size - at + 1 : 4);
    const char *piece = pieces[below(state, (size_t)LENGTH(pieces))];
    const size_t length = strlen(piece);
    const size_t added = choice < 3    ? 0
                         : choice == 3 ? 1
                         : choice == 4 ? length * below(state, 300)
                                       : length;
    if (size + added >= TEXT_SIZE || size + added == removed)
        return size;
    memmove(bytes + at + added, bytes + at + removed, size - at - removed);
    for (size_t i = 0; i < added; i++)
        bytes[at + i] = choice == 3 ? (char)random_bits(state) : piece[i % length];
    return size + added - removed;
}

static const char *draw_seed(uint64_t *state, int round)
{
    switch (round % 7) {
    case 3: return orders_in_names[below(state, (size_t)LENGTH(orders_in_names))];
    case 0: return named_reals[below(state, (size_t)LENGTH(named_reals))];
    case 1: return unnamed_reals[below(state, (size_t)LENGTH(unnamed_reals))];
    case 2: return cases[below(state, (size_t)LENGTH(cases))].text;
    default:
        return round % 2 ? equivalents[below(state, (size_t)LENGTH(equivalents))]
                         : mistakes[below(state, (size_t)LENGTH(mistakes))].text;
    }
}

/* Whatever comes in, an error names a line, and the rows before it read back as themselves. */
START_TEST(survives_mutations)
{
    uint64_t state = 4;
    int with_rows = 0, with_errors = 0;
    for (int round = 0; round < FUZZ_ROUNDS; round++) {
        static char bytes[TEXT_SIZE], rows[TEXT_SIZE];
        const char *seed = draw_seed(&state, round);
        const struct needs needs = {
            round % 16 > 1, round % 2, {CYL_J, 0}, round % 16 ? NULL : &two};
        size_t size = (size_t)(stpcpy(bytes, seed) - bytes);
        for (size_t edits = 1 + below(&state, round % 3 ? 3 : 20); edits > 0; edits--)
            size = mutate(bytes, size, &state);

        stpcpy(rows, parse(bytes, size, needs, 0));
        char *error = strstr(rows, "f:");
        if (error && (!is_digit(error[2]) || error[2] == '0' || strchr(error, '\n')))
            ck_abort_msg("round %d: %s", round, error);
        if (error)
            *error = '\0';
        with_errors += error != NULL;
        if (!*rows)
            continue;
        with_rows++;
        for (size = 0; rows[size]; size++)
            bytes[size] = rows[size] == ';' ? '\n' : rows[size];
        if (strcmp(parse(bytes, size, needs.result ? results : points, 0), rows) != 0)
            ck_abort_msg("round %d: %s does not read back", round, rows);
    }
    ck_assert_int_gt(with_rows, FUZZ_ROUNDS / 20);
    ck_assert_int_gt(with_errors, FUZZ_ROUNDS / 20);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("tables");
    TCase *examples = tcase_create("examples"), *fuzz = tcase_create("fuzz");
    tcase_add_loop_test(examples, reads_as_the_clean_file, 0, LENGTH(equivalents));
    tcase_add_loop_test(examples, reads_real_tables_by_name, 0, LENGTH(named_reals));
    tcase_add_loop_test(examples, reads_real_tables_by_position, 0, LENGTH(unnamed_reals));
    tcase_add_loop_test(examples, reads_each_case, 0, LENGTH(cases));
    tcase_add_loop_test(examples, reads_orders_from_the_header, 0, LENGTH(orders_in_names));
    tcase_add_loop_test(examples, takes_a_missing_order_or_asks_for_it, 0, LENGTH(without_orders));
    tcase_add_loop_test(examples, notices_values_among_points, 0, LENGTH(doubts));
    tcase_add_test(examples, quotes_a_pair_of_surrogates);
    tcase_add_test(examples, looks_ahead_within_bounds);
    tcase_add_loop_test(examples, names_line_and_cause, 0, LENGTH(mistakes));
    tcase_add_test(examples, settles_a_doubtful_mark);
    tcase_add_test(examples, reads_other_layouts);
    tcase_add_loop_test(examples, reads_complex_orders, 0, LENGTH(complex_orders));
    tcase_add_loop_test(examples, reads_wide_encodings, 0, 8);
    tcase_add_test(examples, stops_at_an_overlong_line);
    tcase_add_test(fuzz, survives_mutations);
    suite_add_tcase(suite, examples);
    suite_add_tcase(suite, fuzz);
    return run_suite(suite);
}
