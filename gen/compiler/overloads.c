#include "overloads.h"

#include "types.h"

const Type *parameter_type(const Function *function, int index)
{
    return ((const Variable *)function->parameters.items[index])->type;
}

static const char *signature(const Function *function)
{
    Text types = {0};
    for (int i = 0; i < function->parameters.count; i++)
        append_item(&types, parameter_type(function, i)->name);
    return format("%s(%s)", function->name, contents(&types));
}

Function *exact_overload(const Program *program, const char *name, int count,
                         const Type *const *types)
{
    for (int i = 0; i < program->overloads.count; i++) {
        Function *function = program->overloads.items[i];
        bool fits = function->parameters.count == count && same(function->name, name);
        for (int j = 0; fits && j < count; j++)
            fits = parameter_type(function, j) == types[j];
        if (fits)
            return function;
    }
    return NULL;
}

/* A form of a generic function gives way to a function with the same parameters and fewer forms,
   which has been declared before it. */
static void declare_form(Program *program, const Function *declaration, Form form)
{
    const int count = declaration->parameters.count;
    const Type **types = allocate((size_t)count * sizeof(const Type *));
    Function *function = allocate(sizeof *function);
    *function = *declaration;
    function->form = form;
    function->result = resolve_type(program, function->result_name, form, function->at);
    function->parameters = (List){0};
    for (int i = 0; i < count; i++) {
        Variable *parameter = copy_variable(declaration->parameters.items[i]);
        parameter->type = resolve_type(program, parameter->type_name, form, parameter->at);
        parameter->is_parameter = true;
        types[i] = parameter->type;
        push(&function->parameters, parameter);
    }
    const Function *earlier = exact_overload(program, function->name, count, types);
    if (!earlier)
        push(&program->overloads, function);
    else if (earlier->other_forms == function->other_forms)
        fail(function->at, "%s is already declared at %s:%d", signature(function), earlier->at.file,
             earlier->at.line);
}

static void declare_forms(Program *program, const Function *declaration)
{
    static const Form in_turn[FORMS] = {FORM_REAL, FORM_COMPLEX, FORM_COMPLEX_ORDER, FORM_DUAL};
    for (int i = 0; i < FORMS; i++)
        if (in_turn[i] == FORM_COMPLEX || differs_in(program, &declaration->parameters, in_turn[i]))
            declare_form(program, declaration, in_turn[i]);
}

/* The widening of a struct is an ordinary function: `s to_s(real_s a) { return {a.f, ...}; }`. */
static Function *struct_widening(const Struct *definition)
{
    const Location at = definition->at;
    Stmt *stmt = new_stmt(STMT_RETURN, at);
    stmt->value = new_expr(EXPR_BRACES, at, NULL);
    for (int i = 0; i < definition->fields.count; i++) {
        const Variable *field = definition->fields.items[i];
        push(&stmt->value->operands,
             new_operation(EXPR_FIELD, at, field->name, new_expr(EXPR_NAME, at, "a"), NULL, NULL));
    }
    Function *function = allocate(sizeof *function);
    *function = (Function){.at = at,
                           .name = format("to_%s", definition->name),
                           .result_name = definition->name,
                           .inlining = INLINE_ALWAYS};
    const Variable parameter = {
        .at = at, .name = "a", .type_name = definition->forms[FORM_REAL]->name};
    push(&function->parameters, copy_variable(&parameter));
    push(&function->body, stmt);
    return function;
}

static const char *c_name(const Program *program, const Function *function)
{
    int namesakes = 0;
    for (int i = 0; i < program->overloads.count; i++)
        namesakes += same(((const Function *)program->overloads.items[i])->name, function->name);
    for (int i = 0; i < program->struct_types.count; i++)
        namesakes += same(((const Type *)program->struct_types.items[i])->name, function->name);
    if (!function->is_prototype && namesakes == 1)
        return format("t_%s", function->name);
    Text letters = {0};
    for (int i = 0; i < function->parameters.count; i++)
        append(&letters, parameter_type(function, i)->letter);
    return format("%s%s_%s", function->is_prototype ? "" : "t_", function->name,
                  letters.length > 0 ? contents(&letters) : "v");
}

static void name_functions(const Program *program)
{
    for (int i = 0; i < program->overloads.count; i++) {
        Function *function = program->overloads.items[i];
        function->c_name = c_name(program, function);
        for (int j = 0; j < i; j++) {
            const Function *other = program->overloads.items[j];
            if (same(other->c_name, function->c_name))
                fail(function->at, "%s and %s would both be %s in C", signature(function),
                     signature(other), function->c_name);
        }
    }
}

void declare_functions(Program *program)
{
    for (int i = 0; i < program->structs.count; i++) {
        const Struct *definition = program->structs.items[i];
        if (definition->forms[FORM_REAL]->complex_form)
            declare_form(program, struct_widening(definition), FORM_COMPLEX);
    }
    for (int i = 0; i < program->declarations.count; i++) {
        Function *function = program->declarations.items[i];
        for (Form form = FORM_REAL; form < FORMS; form++)
            function->other_forms += differs_in(program, &function->parameters, form);
    }
    for (int others = 0; others < FORMS; others++)
        for (int i = 0; i < program->declarations.count; i++) {
            const Function *function = program->declarations.items[i];
            if (function->other_forms == others)
                declare_forms(program, function);
        }
    name_functions(program);
}

static int call_cost(const Function *function, const List *arguments)
{
    if (function->parameters.count != arguments->count)
        return NO_WIDENING;
    int total = 0;
    for (int i = 0; i < arguments->count; i++) {
        const Expr *argument = arguments->items[i];
        const int cost = widening_cost(argument->type, parameter_type(function, i));
        if (cost == NO_WIDENING)
            return NO_WIDENING;
        total += cost;
    }
    return 2 * total + (function->other_forms > 0);
}

Match best_overload(const Program *program, const char *name, const List *arguments)
{
    Match best = {0};
    for (int i = 0; i < program->overloads.count; i++) {
        Function *function = program->overloads.items[i];
        const int cost = same(function->name, name) ? call_cost(function, arguments) : NO_WIDENING;
        if (cost == NO_WIDENING)
            continue;
        if (!best.function || cost < best.cost)
            best = (Match){.function = function, .cost = cost};
        else if (cost == best.cost)
            best.rival = function;
    }
    return best;
}

Function *require_match(const Program *program, Match match, const char *name,
                        const List *arguments, Location at)
{
    if (match.function && !match.rival)
        return match.function;
    Text types = {0}, candidates = {0};
    for (int i = 0; i < arguments->count; i++)
        append_item(&types, ((const Expr *)arguments->items[i])->type->name);
    if (match.function)
        fail(at, "%s(%s) is ambiguous between %s and %s", name, contents(&types),
             signature(match.function), signature(match.rival));
    for (int i = 0; i < program->overloads.count; i++) {
        const Function *function = program->overloads.items[i];
        if (same(function->name, name))
            append_item(&candidates, signature(function));
    }
    if (candidates.length == 0)
        fail(at, "unknown function '%s'", name);
    fail(at, "no overload fits %s(%s); there are %s", name, contents(&types),
         contents(&candidates));
}
