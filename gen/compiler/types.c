#include "types.h"

#include <ctype.h>
#include <string.h>

static const Type basic_types[] = {
    {.kind = TYPE_INT, .name = "int", .letter = "i"},
    {.kind = TYPE_BOOL, .name = "bool", .letter = "b"},
    {.kind = TYPE_ROUGH, .name = "rough", .letter = "g"},
    {.kind = TYPE_REAL, .name = "real", .letter = "r"},
    {.kind = TYPE_CPLX, .name = "cplx", .letter = "c"},
    {.kind = TYPE_WIDE, .name = "wide", .letter = "w"},
    {.kind = TYPE_WCPLX, .name = "wcplx", .letter = "z"},
};

/* The dual numbers are structs of the template's own. */
static const struct {
    const char *name, *forms[FORMS];
} generic_types[] = {
    {"number", {"cplx", "real", "cplx", "cplx"}},
    {"wnumber", {"wcplx", "wide", "wcplx", "wcplx"}},
    {"order_number", {"real", "real", "cplx", "real_dual"}},
    {"dependent", {"cplx", "real", "cplx", "dual"}},
    {"real_dependent", {"real", "real", "real", "real_dual"}},
    {"wide_dependent", {"wcplx", "wide", "wcplx", "wide_dual"}},
};

const Type *basic_type(TypeKind kind) { return &basic_types[kind]; }

static bool has_dual_numbers(const Program *program)
{
    for (int i = 0; i < program->structs.count; i++)
        if (same(((const Struct *)program->structs.items[i])->name, "dual"))
            return true;
    return false;
}

/* C code reads fields by their own names, unless a macro such as I might have that name. */
static const char *field_c_name(const char *name)
{
    const bool may_be_macro = isupper((unsigned char)name[0]) ||
                              is_one_of(name, "bool complex errno imaginary int linux unix");
    return may_be_macro ? format("f_%s", name) : name;
}

static Type *build_struct(Program *program, const Struct *definition, Form form)
{
    Type *type = allocate(sizeof *type);
    type->kind = TYPE_STRUCT;
    type->name = format("%s%s", form == FORM_COMPLEX ? "" : form_prefixes[form], definition->name);
    type->letter = format("S%s_", type->name);
    for (int i = 0; i < definition->fields.count; i++) {
        Variable *field = copy_variable(definition->fields.items[i]);
        field->type = resolve_type(program, field->type_name, form, field->at);
        field->c_name = field_c_name(field->name);
        push(&type->fields, field);
    }
    if (is_one_of(definition->name, "dual wide_dual"))
        type->constant = ((const Variable *)type->fields.items[0])->type;
    push(&program->struct_types, type);
    return type;
}

static void resolve_struct(Program *program, Struct *definition)
{
    if (definition->progress == BEING_CHECKED)
        fail(definition->at, "struct '%s' contains itself", definition->name);
    if (definition->progress == CHECKED)
        return;
    definition->progress = BEING_CHECKED;
    const Type *complex_form = build_struct(program, definition, FORM_COMPLEX);
    for (Form form = FORM_COMPLEX; form < FORMS; form++) {
        definition->forms[form] = complex_form;
        if (differs_in(program, &definition->fields, form)) {
            Type *own = build_struct(program, definition, form);
            own->complex_form = form == FORM_REAL ? complex_form : NULL;
            definition->forms[form] = own;
        }
    }
    definition->progress = CHECKED;
}

void resolve_structs(Program *program)
{
    for (int i = 0; i < program->structs.count; i++)
        resolve_struct(program, program->structs.items[i]);
}

/* The form of a struct that a prefix to its name asks for, or NULL if it has no such form. */
static const Type *form_by_prefix(Program *program, Struct *definition, const char *prefix,
                                  Form own)
{
    Form form = FORM_COMPLEX;
    while (form < FORMS && !same(prefix, form_prefixes[form]))
        form++;
    if (form == FORMS && *prefix)
        return NULL;
    resolve_struct(program, definition);
    if (!*prefix)
        return definition->forms[own];
    const Form other = form == FORM_COMPLEX ? FORM_REAL : FORM_COMPLEX;
    return definition->forms[form] != definition->forms[other] ? definition->forms[form] : NULL;
}

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && same(text + strlen(text) - strlen(end), end);
}

const Type *resolve_type(Program *program, const char *name, Form form, Location at)
{
    if (form == FORM_DUAL && !has_dual_numbers(program))
        form = FORM_COMPLEX;
    for (size_t i = 0; i < sizeof generic_types / sizeof *generic_types; i++)
        if (same(name, generic_types[i].name))
            return resolve_type(program, generic_types[i].forms[form], FORM_COMPLEX, at);
    for (int kind = 0; kind < TYPE_STRUCT; kind++)
        if (same(name, basic_types[kind].name))
            return &basic_types[kind];
    for (int i = 0; i < program->structs.count; i++) {
        Struct *definition = program->structs.items[i];
        if (!ends_with(name, definition->name))
            continue;
        const int length = (int)(strlen(name) - strlen(definition->name));
        const Type *type = form_by_prefix(program, definition, format("%.*s", length, name), form);
        if (type)
            return type;
    }
    fail(at, "unknown type '%s'", name);
}

bool differs_in(Program *program, const List *variables, Form form)
{
    for (int i = 0; i < variables->count; i++) {
        const Variable *each = variables->items[i];
        if (resolve_type(program, each->type_name, form, each->at) !=
            resolve_type(program, each->type_name, FORM_COMPLEX, each->at))
            return true;
    }
    return false;
}

/* Each step up outweighs any number of the steps below it, so `rough / int` stays rough. */
enum { TO_ROUGH = 1, TO_REAL = 32, TO_PAIR = 1024, TO_DUAL = 32768 };

int widening_cost(const Type *from, const Type *to)
{
    static const int height[] = {[TYPE_INT] = 0,
                                 [TYPE_ROUGH] = TO_ROUGH,
                                 [TYPE_REAL] = TO_REAL,
                                 [TYPE_CPLX] = TO_REAL + TO_PAIR,
                                 [TYPE_WIDE] = TO_REAL + TO_PAIR,
                                 [TYPE_WCPLX] = TO_REAL + 2 * TO_PAIR};
    if (from == to)
        return 0;
    if (to->constant && from->kind != TYPE_STRUCT) {
        const int cost = widening_cost(from, to->constant);
        return cost == NO_WIDENING ? cost : cost + TO_DUAL;
    }
    if (from->kind == TYPE_STRUCT || to->kind == TYPE_STRUCT)
        return from->complex_form == to ? TO_PAIR : NO_WIDENING;
    if (from->kind == TYPE_BOOL || to->kind == TYPE_BOOL)
        return from->kind == TYPE_INT ? TO_ROUGH : NO_WIDENING;
    const int rise = height[to->kind] - height[from->kind];
    return rise > 0 ? rise : NO_WIDENING;
}

const Type *common_type(const Type *a, const Type *b)
{
    const Type *const candidates[] = {a, b, basic_type(TYPE_WCPLX)};
    for (int i = 0; i < 3; i++)
        if (widening_cost(a, candidates[i]) != NO_WIDENING &&
            widening_cost(b, candidates[i]) != NO_WIDENING)
            return candidates[i];
    return NULL;
}

bool is_per_lane(const Type *type)
{
    for (int i = 0; i < type->fields.count; i++)
        if (!is_per_lane(((const Variable *)type->fields.items[i])->type))
            return false;
    return type->kind != TYPE_INT;
}
