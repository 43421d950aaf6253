/* `cylinder eval --digits N` and `--bits N`. */
#include <stdlib.h>
#include <string.h>

#include "cli/evaluation/eval.h"
#include "cli/fail.h"
#include "cli/stopwatch.h"
#include "cli/workers.h"

enum { BLOCK_ROWS = 256 };

/* A row that owns its texts. An input's numeral is the text that is printed, unless --inputs has
   rounded it: then the numeral is exact, in hexadecimal. */
struct task {
    struct numeral at[RE];
    char *texts[COLUMNS];
    char exact[RE][NUMBER_SIZE + LITERAL_SLACK];
    unsigned long step;
    cyl_status status;
};

struct block {
    const struct options *options;
    struct task tasks[BLOCK_ROWS];
    size_t count, done;
};

static void round_input(struct task *task, int column, const struct options *o)
{
    const widest x = rounded_input(o->inputs, &task->at[column]);
    char hex[NUMBER_SIZE], *store = task->exact[column];
    format_in_hex(o->inputs).write(hex, x);
    task->at[column] = scan_argument(hex, role_names[column], &store).re;
    task->texts[column] = allocate(NUMBER_SIZE, 1);
    as_written(o, o->inputs).write(task->texts[column], x);
}

static void task_init(struct task *task, const struct options *o, const struct row *row,
                      unsigned long step)
{
    task->step = step;
    for (int column = NU; column < RE; column++) {
        task->at[column] = row->at[column];
        if (o->inputs) {
            round_input(task, column, o);
        } else {
            const size_t size = strlen(row->at[column].text) + 1;
            task->texts[column] = memcpy(allocate(size, 1), row->at[column].text, size);
            task->at[column].text = task->texts[column];
        }
    }
}

static void task_run(struct task *task, const struct options *o)
{
    task->status =
        digits_evaluate(o->function, task->at, task->step, resolution_of(o), &task->texts[RE]);
    if (o->count > 0) {
        char *order = digits_of_order(&task->at[NU], task->step, o->hex);
        free(task->texts[NU]);
        task->texts[NU] = order;
    }
}

static void task_clear(struct task *task)
{
    for (int column = NU; column < COLUMNS; column++)
        free(task->texts[column]);
}

static void add_task(struct block *block, const struct row *row, unsigned long step)
{
    task_init(&block->tasks[block->count++], block->options, row, step);
}

static void run_task(size_t index, void *context)
{
    struct block *block = context;
    task_run(&block->tasks[index], block->options);
}

static void print_complex(FILE *out, const char *re, const char *im)
{
    fprintf(out, "%s%s%si", re, *im == '-' ? "" : "+", im);
}

static void print_task(FILE *out, const struct task *task, bool with_order)
{
    if (with_order && numeral_is_zero(&task->at[NU_IM]))
        fputs(task->texts[NU], out);
    else if (with_order)
        print_complex(out, task->texts[NU], task->texts[NU_IM]);
    for (int column = X; column < COLUMNS; column++)
        fprintf(out, "%s%s", with_order || column > X ? " " : "", task->texts[column]);
    fprintf(out, " %s\n", cyl_status_name(task->status));
}

static void finish_block(struct block *block, struct output out)
{
    const struct options *o = block->options;
    workers_run(
        (struct job){run_task, block, block->count, o->threads, block->done, o->count, true});
    progress_erase();
    for (size_t i = 0; i < block->count; i++) {
        print_task(out.file, &block->tasks[i], has_order(o->function));
        task_clear(&block->tasks[i]);
    }
    output_verify(out);
    block->done += block->count;
    block->count = 0;
}

static cyl_status print_value(const struct options *o, const struct row *point, FILE *out)
{
    struct task task;
    task_init(&task, o, point, 0);
    stopwatch_start();
    task_run(&task, o);
    stopwatch_stop();
    print_complex(out, task.texts[RE], task.texts[IM]);
    fputc('\n', out);
    task_clear(&task);
    return task.status;
}

static void print_sequence(const struct options *o, const struct row *first, struct output out)
{
    struct block *block = allocate(1, sizeof *block);
    block->options = o;
    for (size_t step = 0; step < o->count; step++) {
        add_task(block, first, step);
        if (block->count == BLOCK_ROWS)
            finish_block(block, out);
    }
    finish_block(block, out);
    free(block);
}

static void print_rows(const struct options *o, struct table *table, bool is_interactive,
                       struct output out)
{
    struct block *block = allocate(1, sizeof *block);
    block->options = o;
    struct row row;
    struct point
        unused; /* the table rounds too, so that a number that does not fit names its line */
    while (o->inputs ? table_next_point(table, o->inputs, &row, &unused)
                     : table_next(table, &row)) {
        add_task(block, &row, 0);
        if (is_interactive || block->count == BLOCK_ROWS)
            finish_block(block, out);
    }
    finish_block(block, out);
    free(block);
}

const struct engine digits_engine = {print_value, print_sequence, print_rows};
