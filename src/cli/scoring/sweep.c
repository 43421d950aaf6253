/* `cylinder sweep`: the library against the oracle, on the paper's domain. */
#include <math.h>
#include <stdlib.h>

#include "cli/evaluation/calls.h"
#include "cli/fail.h"
#include "cli/random.h"
#include "cli/scoring/report.h"
#include "cli/scoring/shard.h"
#include "cli/workers.h"

enum { BLOCK_POINTS = 8192, MOST_DRAWS = 100 };

struct block {
    const struct options *options;
    struct sample samples[BLOCK_POINTS];
};

/* From 1e-3 to 1e3, or to 1e4 in quad, on a logarithmic scale and with all its bits in use. */
static widest draw(uint64_t *state, const struct format *format, enum orders signs)
{
    const double decades = format == &double_format ? 6 : 7;
    const double size = pow(10, decades * next_share(state) - 3);
    const widest x = format->round(size + (widest)size * 0x1p-116 * (widest)next_bits(state));
    const bool is_negative = next_bits(state) & 1;
    return signs == NEGATIVE_ORDERS || (signs != POSITIVE_ORDERS && is_negative) ? -x : x;
}

/* A point whose value the format cannot hold is drawn again, provided that the library says so. */
static void sample_point(size_t index, void *context)
{
    struct block *block = context;
    const struct options *o = block->options;
    struct sample *sample = &block->samples[index];
    widest *at = sample->point.at;
    uint64_t state = random_stream(o->design.seed, sample->line);

    for (int draws = 0; draws < MOST_DRAWS; draws++) {
        at[NU] = has_order(o->function) ? draw(&state, o->format, o->design.orders) : 0;
        at[NU_IM] = o->design.orders == COMPLEX_ORDERS ? draw(&state, o->format, BOTH_ORDERS) : 0;
        at[X] = draw(&state, o->format, BOTH_ORDERS);
        at[Y] = draw(&state, o->format, BOTH_ORDERS);
        evaluate_points(o->function, o->format, &sample->point, 1, false);
        score(sample, o);
        if (sample->place == IN_RANGE ||
            !(sample->error[OF_AMPLITUDE] <= promised_error(o->function)))
            return;
    }
}

/* Adds the samples to the tally, or, if there is none, writes them out as a shard. */
static void sample_points(const struct options *o, struct tally *tally, const struct output *shard)
{
    const size_t first = o->shards ? o->shard : 1, stride = o->shards ? o->shards : 1;
    const size_t total = (o->design.points + stride - first) / stride;
    struct block *block = allocate(1, sizeof *block);
    block->options = o;

    for (size_t done = 0; done < total; done += BLOCK_POINTS) {
        const size_t count = total - done < BLOCK_POINTS ? total - done : BLOCK_POINTS;
        for (size_t i = 0; i < count; i++)
            block->samples[i].line = first + (done + i) * stride;
        workers_run((struct job){sample_point, block, count, o->threads, done, total, true});
        for (size_t i = 0; i < count; i++) {
            if (tally)
                tally_add(tally, &block->samples[i]);
            else
                shard_write_sample(shard->file, o, &block->samples[i]);
        }
        if (!tally)
            output_verify(*shard);
    }
    free(block);
}

int command_sweep(const struct options *options)
{
    if (options->argument_count > 0)
        fail("unexpected argument '%s': sweep takes only a function", options->arguments[0]);
    if (options->shards > 0) {
        const struct output out = output_open(options->output);
        shard_write_heading(out.file, options);
        sample_points(options, NULL, &out);
        output_commit(out);
        return EXIT_SUCCESS;
    }
    struct report report;
    report_begin(&report, options, NULL);
    sample_points(options, &report.tally, NULL);
    return report_finish(&report);
}
