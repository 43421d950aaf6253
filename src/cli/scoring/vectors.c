/* An audit's worst inputs with their correctly rounded values, as rows that check reads. */
#include <math.h>
#include <stdlib.h>

#include "cli/scoring/report.h"
#include "cli/scoring/truth.h"
#include "cli/scoring/ulps.h"

struct vectors {
    const struct options *options;
    FILE *out;
    bool is_real;
    struct point *written;
    size_t count;
};

/* Returns false if the oracle has no answer. */
static bool set_right_value(struct point *point, const struct vectors *v)
{
    const struct options *o = v->options;
    struct truth truth;
    mpc_t value;
    point->at[RE] = point->at[IM] = NAN; /* so that no result passes for the value */
    truth_init(&truth, &(struct sample){.point = *point}, o);
    mpc_init2(value, MPFR_PREC_MIN);
    truth_with_side(value, &truth, o);
    for (int part = 0; part < 2; part++) {
        round_to_format(part_of(value, part), part_of(value, part), o->format, o->rounding);
        point->at[RE + part] = get_widest(part_of(value, part));
    }
    if (v->is_real && !truth_is_real(&truth, o))
        point->at[RE] = NAN;
    const bool is_known = truth.status < CYL_LIMIT;
    mpc_clear(value);
    truth_clear(&truth);
    return is_known;
}

static void write_vector(struct vectors *v, struct point point)
{
    const struct format hex = format_in_hex(v->options->format);
    const char *separator = "";
    for (size_t i = 0; i < v->count; i++)
        if (have_same_inputs(&v->written[i], &point))
            return;
    if (!set_right_value(&point, v))
        return;
    v->written = reallocate(v->written, v->count + 1, sizeof *v->written);
    v->written[v->count++] = point;
    for (int column = has_order(v->options->function) ? NU : X; column < COLUMNS; column++) {
        char text[NUMBER_SIZE];
        if (column == NU_IM || (v->is_real && (column == Y || column == IM)))
            continue;
        hex.write(text, point.at[column]);
        fprintf(v->out, "%s%s", separator, text);
        separator = " ";
    }
    fputc('\n', v->out);
}

void report_write_vectors(const struct report *report, const char *description)
{
    const struct tally *tally = &report->tally;
    const struct options *o = tally->options;
    struct vectors v = {o, report->vectors.file, !strchr(o->audit.call, 'z'), NULL, 0};
    fprintf(v.out, "# %.*s\n# The values are correctly rounded: %s.\n%s%s\n",
            (int)strcspn(description, "\r\n"), description, rounding_names[o->rounding],
            has_order(o->function) ? "nu " : "", v.is_real ? "x f" : "x y re im");
    for (int verdict = VERDICTS - 1; verdict >= 0; verdict--)
        for (size_t i = 0; verdict != UNCHECKED && i < tally_listed(tally, verdict); i++)
            write_vector(&v, tally->worst[verdict].samples[i].point);
    for (int measure = 0; measure < MEASURES; measure++)
        if (tally->records[measure].count > 0)
            write_vector(&v, tally->records[measure].samples[0].point);
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        for (size_t i = 0; i < tally->faults.listed[kind]; i++)
            write_vector(&v, tally->faults.first[kind][i].point);
    free(v.written);
}
