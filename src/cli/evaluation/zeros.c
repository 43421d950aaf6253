/* `cylinder zeros`. */
#include <stdlib.h>
#include <string.h>

#include "cli/evaluation/calls.h"
#include "cli/evaluation/eval.h"
#include "cli/fail.h"
#include "cli/workers.h"
#include "config.h"

enum { BLOCK_ZEROS = 256 };

struct block {
    const struct options *options;
    struct numeral nu;
    widest rounded_nu; /* unless the results have any number of digits */
    size_t first, count;
    char *texts[BLOCK_ZEROS]; /* to be freed */
    cyl_status status[BLOCK_ZEROS];
};

static void write_zero(struct block *block, size_t i, widest zero)
{
    block->texts[i] = allocate(NUMBER_SIZE, 1);
    as_written(block->options, block->options->format).write(block->texts[i], zero);
}

static void find_all(struct block *block)
{
    const struct options *o = block->options;
    widest zeros[BLOCK_ZEROS];
    const cyl_status status =
        find_zeros(o->function, o->format, block->rounded_nu, block->first, block->count, zeros);
    for (size_t i = 0; i < block->count; i++) {
        write_zero(block, i, zeros[i]);
        block->status[i] = status;
    }
}

static bool asks_oracle(const struct options *o)
{
    return o->is_rounded || wants_multiple_precision(o);
}

#ifdef HAVE_MP
static void find_by_oracle(size_t i, void *context)
{
    struct block *block = context;
    const struct options *o = block->options;
    const size_t index = block->first + i;
    if (wants_multiple_precision(o)) {
        block->status[i] =
            digits_of_zero(o->function, &block->nu, index, resolution_of(o), &block->texts[i]);
        return;
    }
    widest zero = 0;
    block->status[i] =
        round_zero(o->function, o->format, o->rounding, block->rounded_nu, index, &zero);
    write_zero(block, i, zero);
}
#endif

/* Prints the block's zeros up to the first that is past a limit, and returns whether none is. */
static bool print_block(struct block *block, struct output out)
{
    const struct options *o = block->options;
#ifdef HAVE_MP
    if (asks_oracle(o))
        workers_run((struct job){find_by_oracle, block, block->count, o->threads,
                                 block->first - o->first, o->count, true});
#endif
    if (!asks_oracle(o))
        find_all(block);
    progress_erase();
    bool is_whole = true;
    for (size_t i = 0; i < block->count; i++) {
        is_whole = is_whole && block->status[i] == CYL_OK;
        if (is_whole)
            fprintf(out.file, "%s\n", block->texts[i]);
        free(block->texts[i]);
    }
    output_verify(out);
    return is_whole;
}

static struct numeral scan_order(const struct options *o, char *store)
{
    const struct literal nu = scan_argument(o->arguments[0], "nu", &store);
    if (!numeral_is_zero(&nu.im) || nu.re.style == NOT_FINITE)
        fail("zeros needs a real and finite order, not '%s'", o->arguments[0]);
    return nu.re;
}

static void refuse_bad_request(const struct options *o)
{
    const cyl_kind kind = o->function.kind;
    const char *const name = kind_names[kind];
    const bool with_order = has_order(o->function);
    if (with_order && kind != CYL_J && kind != CYL_Y)
        fail("%s has no sequence of real zeros; zeros takes J, Y, Ai or Bi", name);
    for (size_t i = 0; i < FORMS; i++)
        if (o->function.flags & forms[i].flag &
            ~(unsigned)(CYL_DERIVATIVE | CYL_SPHERICAL | CYL_QUICK))
            fail("zeros has no option '--%s' (see --help)", forms[i].name);
    if (o->argument_count > with_order)
        fail("unexpected argument '%s': zeros of %s takes %s, and --count N for N zeros",
             o->arguments[with_order], name, with_order ? "an order" : "no order");
    if (o->argument_count < with_order)
        fail("zeros of %s needs an order", name);
}

int command_zeros(const struct options *o)
{
    refuse_bad_request(o);
    const size_t count = o->count ? o->count : 1;
    char *store = allocate((o->argument_count ? strlen(o->arguments[0]) : 0) + LITERAL_SLACK, 1);
    struct block block = {.options = o,
                          .nu = o->argument_count ? scan_order(o, store) : zero_numeral};
    if (!wants_multiple_precision(o))
        block.rounded_nu = rounded_input(o->format, &block.nu);
    const struct output out = output_open(o->output);
    /* A run that would end past the last index is refused before it starts. */
    double last;
    bool is_within = cyl_zeros(CYL_J, 0, 0, o->first + count - 1, 1, &last) == CYL_OK;
    for (size_t done = 0; is_within && done < count; done += block.count) {
        block.first = o->first + done;
        block.count = count - done < BLOCK_ZEROS ? count - done : BLOCK_ZEROS;
        is_within = print_block(&block, out);
    }
    free(store);
    if (!is_within) {
        notice("status: limit; the order and the index are at most 2^40 in size%s",
               asks_oracle(o) ? ", and the work for each zero is bounded" : "");
        exit(EXIT_BEYOND);
    }
    output_commit(out);
    return EXIT_SUCCESS;
}
