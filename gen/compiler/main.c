/* cylc, the template compiler. docs/template.md describes the language and the output. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "checker.h"
#include "emitter.h"
#include "parser.h"

static const char usage[] = "usage: cylc scalar|vector|managed|enums -o OUTPUT FILE...\n";

static void write_file(const char *path, const Text *text)
{
    FILE *file = fopen(path, "w");
    if (!file)
        fail((Location){path, 0}, "cannot write: %s", strerror(errno));
    const bool is_complete = fputs(contents(text), file) != EOF;
    if (fclose(file) != 0 || !is_complete)
        fail((Location){path, 0}, "cannot write: %s", strerror(errno));
}

int main(int argc, char **argv)
{
    if (argc == 2 && same(argv[1], "--help"))
        return fputs(usage, stdout) == EOF;
    if (argc < 5 || !is_one_of(argv[1], "scalar vector managed enums") || !same(argv[2], "-o")) {
        (void)fputs(usage, stderr);
        return 2;
    }
    List tokens = {0};
    for (int i = 4; i < argc; i++)
        read_tokens(argv[i], &tokens);
    Program program = {.is_managed = same(argv[1], "managed")};
    parse_program(tokens, &program);

    Text output = {0};
    if (same(argv[1], "enums")) {
        emit_enums(&program, &output);
    } else {
        Lowering lowering = SCALAR;
        if (same(argv[1], "vector"))
            lowering = VECTOR;
        else if (same(argv[1], "managed"))
            lowering = MANAGED;
        check_program(&program);
        emit_program(&program, lowering, &output);
    }
    write_file(argv[3], &output);
    return 0;
}
