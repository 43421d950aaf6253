/* Numbers that own memory. Every call tolerates a result that aliases an argument, so the last
   operation of an expression writes straight into its destination. */
#include "emitter.h"

#include <string.h>

/* Where a value is to go, and which variables may share that storage. */
typedef struct {
    const char *lvalue;
    const Variable *variable;
    bool is_result; /* may be any parameter that was not copied */
} Destination;

static void evaluate_into(Emitter *emitter, Destination to, const Expr *expr);

bool is_managed(const Emitter *emitter, const Type *type)
{
    return emitter->lowering == MANAGED && type->kind >= TYPE_REAL;
}

const char *address_of(const char *lvalue)
{
    const int length = (int)strlen(lvalue);
    if (strncmp(lvalue, "(*", 2) == 0 && lvalue[length - 1] == ')')
        return format("%.*s", length - 3, lvalue + 2);
    return format("&%s", lvalue);
}

/* The C name of `init`, `place` or `set` for a type. */
static const char *method(const Type *type, const char *verb)
{
    return type->kind == TYPE_STRUCT ? format("t_%s_%s", type->name, verb)
                                     : format("%s_%s", verb, type->letter);
}

static void initialise(Emitter *emitter, const Type *type, const char *lvalue)
{
    if (is_managed(emitter, type))
        line(emitter, "%s(ctx, %s);", method(type, "init"), address_of(lvalue));
    else
        line(emitter, "%s = 0;", lvalue);
}

/* Gives the numbers in a variable their room, and no value. */
static void place(Emitter *emitter, const Type *type, const char *lvalue)
{
    if (is_managed(emitter, type))
        line(emitter, "%s(ctx, %s);", method(type, "place"), address_of(lvalue));
}

/* A complex number counts twice. */
static int numbers_in(const Type *type)
{
    if (type->kind != TYPE_STRUCT)
        return (type->kind >= TYPE_REAL) + (type->kind == TYPE_CPLX || type->kind == TYPE_WCPLX);
    int count = 0;
    for (int i = 0; i < type->fields.count; i++)
        count += numbers_in(((const Variable *)type->fields.items[i])->type);
    return count;
}

static void copy(Emitter *emitter, const Type *type, const char *to, const char *from)
{
    if (same(to, from))
        return;
    if (is_managed(emitter, type))
        line(emitter, "%s(ctx, %s, %s);", method(type, "set"), address_of(to), address_of(from));
    else
        line(emitter, "%s = %s;", to, from);
}

void managed_struct_support(Emitter *emitter, const Type *type)
{
    const char *name = c_type(emitter, type);
    const char *head = "CYLC_STATIC void %s(context *ctx CYLC_UNUSED, %s *out%s)";
    open_brace(emitter, format(head, method(type, "init"), name, ""));
    for (int i = 0; i < type->fields.count; i++) {
        const Variable *field = type->fields.items[i];
        initialise(emitter, field->type, format("out->%s", field->c_name));
    }
    close_brace(emitter);
    open_brace(emitter, format("CYLC_INLINE void %s(context *ctx CYLC_UNUSED, %s *out CYLC_UNUSED)",
                               method(type, "place"), name));
    for (int i = 0; i < type->fields.count; i++) {
        const Variable *field = type->fields.items[i];
        place(emitter, field->type, format("out->%s", field->c_name));
    }
    close_brace(emitter);
    open_brace(emitter, format(head, method(type, "set"), name, format(", const %s *a", name)));
    for (int i = 0; i < type->fields.count; i++) {
        const Variable *field = type->fields.items[i];
        copy(emitter, field->type, format("out->%s", field->c_name),
             format("a->%s", field->c_name));
    }
    close_brace(emitter);
}

static const char *hold_slot(Emitter *emitter, const Type *type)
{
    Slot *slot = NULL;
    for (int i = 0; !slot && i < emitter->slots.count; i++) {
        Slot *candidate = emitter->slots.items[i];
        if (candidate->type == type && !candidate->is_held)
            slot = candidate;
    }
    if (!slot) {
        slot = allocate(sizeof *slot);
        *slot = (Slot){.type = type, .name = fresh_name(emitter, "slot")};
        push(&emitter->slots, slot);
    }
    slot->is_held = true;
    push(&emitter->held, slot);
    return slot->name;
}

void release_slots(Emitter *emitter, int count)
{
    while (emitter->held.count > count)
        ((Slot *)emitter->held.items[--emitter->held.count])->is_held = false;
}

static void enter_scope(Emitter *emitter)
{
    Text *name = allocate(sizeof *name);
    append(name, fresh_name(emitter, "scope"));
    line(emitter, "scope %s = enter(ctx);", contents(name));
    push(&emitter->scopes, name);
}

void leave_scopes(Emitter *emitter, int count)
{
    for (int i = emitter->scopes.count - 1; i >= count; i--)
        line(emitter, "leave(ctx, %s);", contents(emitter->scopes.items[i]));
}

const char *managed_temporary(Emitter *emitter, const Expr *expr)
{
    const char *slot = hold_slot(emitter, expr->type);
    evaluate_into(emitter, (Destination){.lvalue = slot}, expr);
    return slot;
}

static bool reads(const Emitter *emitter, const Expr *expr, Destination to)
{
    for (int i = 0; i < expr->operands.count; i++)
        if (reads(emitter, operand(expr, i), to))
            return true;
    const Variable *variable = expr->variable;
    if (variable && to.is_result)
        return variable->is_parameter && !variable->is_assigned &&
               is_managed(emitter, variable->type);
    return variable && variable == to.variable;
}

/* Fields that a later one could see changed are computed aside, and stored at the end. */
static void build_struct(Emitter *emitter, Destination to, const Expr *braces)
{
    const int count = braces->operands.count;
    int last_reader = count - 1;
    while (last_reader > 0 && !reads(emitter, operand(braces, last_reader), to))
        last_reader--;
    const char **aside = allocate((size_t)count * sizeof(const char *));
    for (int i = 0; i < last_reader; i++) {
        const Expr *item = operand(braces, i);
        const Variable *root = root_variable(item);
        if (!is_managed(emitter, item->type))
            aside[i] = temporary(emitter, item->type, value_of(emitter, item));
        else if (root && !reads(emitter, item, to))
            aside[i] = value_of(emitter, item);
        else
            aside[i] = managed_temporary(emitter, item);
    }
    for (int step = 0; step < count; step++) {
        const int i = (last_reader + step) % count;
        const Variable *field = braces->type->fields.items[i];
        Destination part = to;
        part.lvalue = format("%s.%s", to.lvalue, field->c_name);
        if (i < last_reader)
            copy(emitter, field->type, part.lvalue, aside[i]);
        else
            evaluate_into(emitter, part, operand(braces, i));
    }
}

static void evaluate_into(Emitter *emitter, Destination to, const Expr *expr)
{
    const int held = emitter->held.count;
    const bool in_place = is_managed(emitter, expr->type);
    if (in_place && expr->kind == EXPR_CALL) {
        line(emitter, "%s;", call_text(emitter, expr, address_of(to.lvalue)));
    } else if (in_place && expr->kind == EXPR_CHOICE) {
        open_if(emitter, value_of(emitter, operand(expr, 0)));
        evaluate_into(emitter, to, operand(expr, 1));
        open_else(emitter);
        evaluate_into(emitter, to, operand(expr, 2));
        close_brace(emitter);
    } else if (expr->kind == EXPR_BRACES) {
        build_struct(emitter, to, expr);
    } else {
        copy(emitter, expr->type, to.lvalue, value_of(emitter, expr));
    }
    release_slots(emitter, held);
}

void managed_declare(Emitter *emitter, Variable *variable, const Expr *value)
{
    /* A name for something that never changes needs no storage of its own. */
    const Variable *source = root_variable(value);
    if (source && !source->is_assigned && !source->is_array && !source->is_parameter &&
        !variable->is_assigned)
        variable->c_name = value_of(emitter, value);
    else
        variable->c_name = managed_temporary(emitter, value);
}

void managed_array(Emitter *emitter, const Variable *array, const char *size)
{
    const char *index = fresh_name(emitter, "index");
    enter_scope(emitter);
    open_brace(emitter, format("for (int %s = 0; %s < %s; %s++)", index, index, size, index));
    initialise(emitter, array->type, format("%s[%s]", array->c_name, index));
    close_brace(emitter);
}

void managed_assign(Emitter *emitter, const Expr *target, const Expr *value)
{
    const Destination to = {.lvalue = value_of(emitter, target), .variable = root_variable(target)};
    evaluate_into(emitter, to, value);
}

void managed_return(Emitter *emitter, const Expr *value)
{
    const char *result = NULL;
    if (is_managed(emitter, value->type))
        evaluate_into(emitter, (Destination){.lvalue = "(*out)", .is_result = true}, value);
    else
        result = temporary(emitter, value->type, value_of(emitter, value));
    leave_scopes(emitter, 0);
    line(emitter, "return%s%s;", result ? " " : "", result ? result : "");
}

static void emit_parameters_and_statements(Emitter *emitter)
{
    const Function *function = emitter->function;
    for (int i = 0; i < function->parameters.count; i++) {
        Variable *parameter = function->parameters.items[i];
        if (!is_managed(emitter, parameter->type))
            continue;
        const char *given = format("(*v_%s)", parameter->name);
        parameter->c_name = parameter->is_assigned ? hold_slot(emitter, parameter->type) : given;
        copy(emitter, parameter->type, parameter->c_name, given);
    }
    emit_statements(emitter, &function->body);
    release_slots(emitter, 0);
}

/* A rehearsal finds the slots that the body needs. */
void managed_body(Emitter *emitter)
{
    Text *out = emitter->out;
    emitter->out = allocate(sizeof *out);
    emit_parameters_and_statements(emitter);
    emitter->out = out;

    int numbers = 0;
    for (int i = 0; i < emitter->slots.count; i++)
        numbers += numbers_in(((const Slot *)emitter->slots.items[i])->type);
    if (numbers > 0) {
        enter_scope(emitter);
        line(emitter, "reserve(ctx, %d);", numbers);
    }
    for (int i = 0; i < emitter->slots.count; i++) {
        const Slot *slot = emitter->slots.items[i];
        line(emitter, "%s %s;", c_type(emitter, slot->type), slot->name);
        place(emitter, slot->type, slot->name);
    }
    emit_parameters_and_statements(emitter);
}
