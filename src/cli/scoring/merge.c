/* `cylinder merge`: the report on a sweep or an audit, from its shards. */
#include <stdlib.h>

#include "cli/scoring/report.h"
#include "cli/scoring/shard.h"
#include "cli/scoring/summary.h"

static void require_same_run(const struct options *a, const char *a_name, const struct options *b,
                             const char *b_name)
{
    char *a_text = shard_describe(a), *b_text = shard_describe(b);
    if (strcmp(a_text, b_text) != 0 || a->shards != b->shards)
        fail("%s (%s, in %zu shards) does not belong with %s (%s, in %zu shards)", b_name, b_text,
             b->shards, a_name, a_text, a->shards);
    free(a_text);
    free(b_text);
}

int command_merge(const struct options *options)
{
    struct options whole = *options;
    struct report report;
    const char **names = NULL; /* of the file that holds each shard */
    char *first_heading = NULL;
    if (options->argument_count == 0)
        fail("merge needs the files that sweep --shard or audit --shard wrote");

    for (size_t i = 0; i < options->argument_count; i++) {
        const struct input input = input_open(options->arguments[i]);
        struct options shard = *options;
        struct lines lines;
        input_protect(input, options->output);
        input_protect(input, options->plot);
        lines_open(&lines, input.file);
        char *heading = shard_read_heading(&lines, &shard);
        if (!heading)
            fail("%s:1: %s", input.name,
                 lines.problem ? lines.problem
                               : "this is not a file from sweep --shard or audit --shard");
        if (!names) {
            whole = shard;
            names = allocate(shard.shards + 1, sizeof *names);
            first_heading = heading;
            if (whole.command == AUDIT && whole.worst > ROWS_IN_SUMMARY)
                fail("the shards of an audit keep the %d worst rows, so --worst is at most that",
                     ROWS_IN_SUMMARY);
            report_begin(&report, &whole, NULL);
        }
        require_same_run(&whole, options->arguments[0], &shard, input.name);
        if (names[shard.shard])
            fail("%s and %s both hold shard %zu/%zu", names[shard.shard], input.name, shard.shard,
                 shard.shards);
        names[shard.shard] = input.name;
        if (whole.command == AUDIT)
            summary_read(&lines, input.name, &report.tally);
        else
            shard_read_samples(&lines, input.name, &shard, &report.tally);
        if (heading != first_heading)
            free(heading);
        lines_close(&lines);
        input_close(input);
    }
    for (size_t shard = 1; shard <= whole.shards; shard++)
        if (!names[shard])
            fail("shard %zu/%zu is missing", shard, whole.shards);
    free(names);
    const int status = report_finish(&report);
    free(first_heading);
    return status;
}
