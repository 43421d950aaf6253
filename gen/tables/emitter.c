/* Writes tables as C: a declaration in the header, or a fully braced definition in the source. */
#include <stdio.h>
#include <stdlib.h>

#include "tables.h"

static void fail(const emitter *out, const char *problem)
{
    (void)fprintf(stderr, "tables: %s has %s\n", out->name, problem);
    exit(EXIT_FAILURE);
}

void require_complete(const emitter *out)
{
    if (out->filled < out->stride[0])
        fail(out, "too few entries");
}

static bool prints_entries(const emitter *out) { return out->header == out->is_in_header; }

void begin_table(emitter *out, bool is_in_header, const char *type, const char *name,
                 const int *shape)
{
    require_complete(out);
    (void)snprintf(out->name, sizeof out->name, "%s", name);
    out->filled = 0;
    out->is_in_header = is_in_header;
    for (out->rank = 0; shape[out->rank] > 0;)
        out->rank++;
    if (out->header || !is_in_header) {
        printf("%sconst %s %s",
               is_in_header  ? "static "
               : out->header ? "__attribute__((visibility(\"hidden\"))) extern "
                             : "\n",
               type, name);
        for (int depth = 0; depth < out->rank; depth++)
            printf("[%d]", shape[depth]);
        printf(prints_entries(out) ? " =\n" : ";\n");
    }
    size_t entries = 1;
    for (int depth = out->rank - 1; depth >= 0; depth--) {
        entries *= (size_t)shape[depth];
        out->stride[depth] = entries;
    }
}

bool skip_entries(emitter *out)
{
    if (!prints_entries(out))
        out->filled = out->stride[0];
    return !prints_entries(out);
}

/* A brace for each dimension that has a border at the current position. */
static void print_braces(const emitter *out, char brace)
{
    for (int depth = 0; depth < out->rank; depth++)
        if (out->filled % out->stride[depth] == 0)
            putchar(brace);
}

void put_text(emitter *out, const char *text)
{
    if (out->filled == out->stride[0])
        fail(out, "too many entries");
    if (!prints_entries(out)) {
        out->filled++;
        return;
    }
    print_braces(out, '{');
    printf("%s", text);
    out->filled++;
    print_braces(out, '}');
    printf(out->filled == out->stride[0] ? ";\n" : ",\n");
}

void put_double(emitter *out, double value)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%a", value);
    put_text(out, text);
}

void put_split(emitter *out, mpfr_srcptr value, int parts)
{
    mpfr_t rest;
    mpfr_init2(rest, mpfr_get_prec(value));
    mpfr_set(rest, value, MPFR_RNDN);
    for (int i = 0; i < parts; i++) {
        const double part = mpfr_get_d(rest, MPFR_RNDN);
        put_double(out, part);
        mpfr_sub_d(rest, rest, part, MPFR_RNDN);
    }
    mpfr_clear(rest);
}

void put_nearest(emitter *out, mpfr_srcptr value) { put_split(out, value, 1); }

void define_int(emitter *out, const char *name, int value)
{
    if (out->header)
        printf("enum { %s = %d };\n", name, value);
}
