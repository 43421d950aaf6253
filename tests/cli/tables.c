/* Files as people save them: each gives the clean file's rows, or an error with line and cause. */
#include <stdlib.h>
#include <string.h>

#include "cli/table.h"
#include "support/support.h"

#define LENGTH(array) ((int)(sizeof(array) / sizeof *(array)))

enum { TEXT_SIZE = 1 << 14, FUZZ_ROUNDS = 20000 };

static const struct needs points = {.order = true}, results = {.order = true, .result = true};

/* The rows as "nu x y re im;", and then the error if there is one. */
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
            end = double_format.write(end, point.at[column]);
            *end++ = ' ';
        }
        end[-1] = ';';
    }
    stpcpy(end, table_error(table) ? table_error(table) : "");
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
};

static const struct {
    const char *text, *error;
} mistakes[] = {
    {"1 2 3\n4 5 six\n", "f:2: 'six' in column 3 is not a number"},
    {"1 two three\n4 5 6\n", "f:1: 'two' in column 2"},
    {"l 2 3\n4 5 6\n", "f:1: 'l' in column 1"},
    {"nu x y\none two three\n4 5 6\n", "f:2: 'one' in column 1"},
    {"1 2\n", "f:1: expected the columns nu x y"},
    {"1 2 3 4\n", "f:1: expected the columns nu x y"},
    {"1,5,2,5,0\n", "f:1: expected the columns nu x y"},
    {"nu,x,y\n1,5,2,5,0\n", "f:2: the row has 5 cells, but line 1 has 3 (with decimal commas"},
    {"1 2 3\n\n4 5\n", "f:3: the row has 2 cells, but line 1 has 3"},
    {"1 2 3\n4 5 6 7\n", "f:2: the row has 4 cells"},
    {"1,2,3\n4,,6\n", "f:2: column 2 is empty"},
    {"1\t2\t3\n4\t\t6\n", "f:2: column 2 is empty"},
    {"1,2,3\n#N/A,5,6\n", "f:2: '#N/A' in column 1"},
    {"1 2 3\nTotal 2 3\n", "f:2: 'Total' in column 1"},
    {"1 2 3\n4+1i 5 6\n", "f:2: '4+1i' in column 1 must be real"},
    {"1;2,5;3\n1;2.5;3\n", "f:2: '2.5' in column 2 mixes decimal points and commas"},
    {"1;2,5;3\n1;2.500;3\n", "f:2: '2.500' in column 2 mixes"},
    {"1\t2,500\t3\n", "f:1: '2,500' may be a decimal or a number of thousands"},
    {"1;2.500;3\n", "f:1: '2.500' may be a decimal or a number of thousands"},
    {"1,\"2,500.5\",3\n", "thousands separators are not read"},
    {"nu x\n1 2\n", "f:1: the header has no column named y"},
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

START_TEST(reads_other_layouts)
{
    ck_assert_str_eq(parse_text("1 2 3 4.5 5 ok\n", points, 0), "1 2 3;");
    ck_assert_str_eq(parse_text("nu z\n1 2\n", points, 0), "1 2 0;");
    ck_assert_str_eq(parse_text("2 3\n", (struct needs){0}, 0), "0 2 3;");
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
        ",",  ";",      "\t",  " ",   "\"", "'", "(", ")",  "\n", "\r",           "#",
        "|",  ":",      ".",   " - ", "+",  "/", "e", "0x", "i",  "*I",           "9",
        "0",  "inf",    "nan", "ok",  "nu", "x", "z", "f",  "im", "\xE2\x88\x9E", "\xFF\xFE",
        "1,", "1.0-300"};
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

/* Whatever comes in, an error names a line, and the rows before it read back as themselves. */
START_TEST(survives_mutations)
{
    uint64_t state = 4;
    int with_rows = 0, with_errors = 0;
    for (int round = 0; round < FUZZ_ROUNDS; round++) {
        static char bytes[TEXT_SIZE], rows[TEXT_SIZE];
        const char *seed = round % 2 ? equivalents[below(&state, (size_t)LENGTH(equivalents))]
                                     : mistakes[below(&state, (size_t)LENGTH(mistakes))].text;
        const struct needs needs = {.order = round % 16 > 1, .result = round % 2};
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
    tcase_add_loop_test(examples, names_line_and_cause, 0, LENGTH(mistakes));
    tcase_add_test(examples, settles_a_doubtful_mark);
    tcase_add_test(examples, reads_other_layouts);
    tcase_add_loop_test(examples, reads_wide_encodings, 0, 8);
    tcase_add_test(examples, stops_at_an_overlong_line);
    tcase_add_test(fuzz, survives_mutations);
    suite_add_tcase(suite, examples);
    suite_add_tcase(suite, fuzz);
    return run_suite(suite);
}
