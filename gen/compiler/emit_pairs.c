/* Two vectors as one. With CYLC_PAIRED defined, the vector lowering runs on pairs of the back end's
   values, and each call of the back end is made for both halves. That gives a processor two chains
   of dependent operations to overlap. */
#include "emitter.h"

static const char *const types[] = {"mask", "rough", "real", "cplx", "wide", "wcplx"};
enum { TYPES = sizeof types / sizeof *types, MAX_PARAMETERS = 8 };

/* Defines paired_NAME. A parameter or result of type int is shared by the halves. */
static void define_pair(Emitter *emitter, List *names, const char *name, const char *result,
                        const char *const *parameters)
{
    Text list = {0}, halves[2] = {{0}, {0}};
    for (int i = 0; parameters[i]; i++) {
        const bool is_shared = same(parameters[i], "int");
        append_item(&list, format("%s%s a%d", is_shared ? "" : "paired_", parameters[i], i));
        for (int h = 0; h < 2; h++)
            append_item(&halves[h], is_shared ? format("a%d", i) : format("a%d.half[%d]", i, h));
    }
    open_brace(emitter, format("CYLC_INLINE paired_%s paired_%s(%s)", result, name,
                               list.length > 0 ? contents(&list) : "void"));
    line(emitter, "return (paired_%s){{%s(%s), %s(%s)}};", result, name, contents(&halves[0]), name,
         contents(&halves[1]));
    close_brace(emitter);
    push(names, (void *)name);
}

static void define_prototype(Emitter *emitter, List *names, const Function *function)
{
    const char *parameters[MAX_PARAMETERS + 1] = {0};
    if (function->parameters.count > MAX_PARAMETERS)
        fail(function->at, "a prototype takes at most %d parameters", MAX_PARAMETERS);
    for (int i = 0; i < function->parameters.count; i++)
        parameters[i] = c_type(emitter, ((const Variable *)function->parameters.items[i])->type);
    define_pair(emitter, names, function->c_name, c_type(emitter, function->result), parameters);
}

static void define_mask_functions(Emitter *emitter, List *names)
{
    const char *const masks[] = {"mask", "mask", NULL};
    define_pair(emitter, names, "mask_all", "mask", masks + 2);
    define_pair(emitter, names, "mask_none", "mask", masks + 2);
    define_pair(emitter, names, "mask_not", "mask", masks + 1);
    define_pair(emitter, names, "mask_and", "mask", masks);
    define_pair(emitter, names, "mask_or", "mask", masks);
    for (int i = 1; i < TYPES; i++)
        define_pair(emitter, names, format("select_%c", "bgrcwz"[i]), types[i],
                    (const char *const[]){"mask", types[i], types[i], NULL});

    open_brace(emitter, "CYLC_INLINE bool paired_mask_any(paired_mask m)");
    line(emitter, "return mask_any(mask_or(m.half[0], m.half[1]));");
    close_brace(emitter);
    open_brace(emitter, "CYLC_INLINE int paired_first_lane(paired_mask m, paired_rough a)");
    line(emitter, "if (mask_any(m.half[0])) return first_lane(m.half[0], a.half[0]);");
    line(emitter, "return first_lane(m.half[1], a.half[1]);");
    close_brace(emitter);
    open_brace(emitter, "CYLC_INLINE paired_rough paired_cylc_literal(double a)");
    line(emitter, "return (paired_rough){{cylc_literal(a), cylc_literal(a)}};");
    close_brace(emitter);
    push(names, "mask_any");
    push(names, "first_lane");
    push(names, "cylc_literal");
}

List begin_pairs(Emitter *emitter, const Program *program)
{
    List names = {0};
    line(emitter, "#ifdef CYLC_PAIRED");
    for (int i = 0; i < TYPES; i++) {
        line(emitter, "typedef struct { %s half[2]; } paired_%s;", types[i], types[i]);
        push(&names, (void *)types[i]);
    }
    define_mask_functions(emitter, &names);
    for (int i = 0; i < program->overloads.count; i++) {
        const Function *function = program->overloads.items[i];
        if (function->is_prototype && function->result->kind != TYPE_INT)
            define_prototype(emitter, &names, function);
    }
    for (int i = 0; i < names.count; i++)
        line(emitter, "#define %s paired_%s", (char *)names.items[i], (char *)names.items[i]);
    line(emitter, "#endif");
    return names;
}

void end_pairs(Emitter *emitter, const List *names)
{
    line(emitter, "#ifdef CYLC_PAIRED");
    for (int i = 0; i < names->count; i++)
        line(emitter, "#undef %s", (char *)names->items[i]);
    line(emitter, "#endif");
}
