/* Statements, scopes, and the rules that keep an int the same in all lanes. */
#include "checker.h"

static List check_statements(Checker *checker, const List *statements);

typedef struct {
    int visible, scope_start, depth;
} Scope;

static Scope open_scope(Checker *checker)
{
    const Scope outer = {checker->visible.count, checker->scope_start, checker->depth};
    checker->scope_start = checker->visible.count;
    return outer;
}

static void close_scope(Checker *checker, Scope outer)
{
    checker->visible.count = outer.visible;
    checker->scope_start = outer.scope_start;
    checker->depth = outer.depth;
}

static List check_block(Checker *checker, const List *statements, bool is_per_lane_region)
{
    const Scope outer = open_scope(checker);
    checker->depth += is_per_lane_region;
    const List checked = check_statements(checker, statements);
    close_scope(checker, outer);
    return checked;
}

/* C names are prefixed, and unique in their function, so that they neither clash nor shadow. */
static void declare(Checker *checker, Variable *variable)
{
    if (find_variable(&checker->visible, variable->name) >= checker->scope_start)
        fail(variable->at, "'%s' is already declared", variable->name);
    variable->c_name = find_variable(&checker->declared, variable->name) < 0
                           ? format("v_%s", variable->name)
                           : format("v%d_%s", checker->declared.count, variable->name);
    variable->depth = checker->depth;
    push(&checker->visible, variable);
    push(&checker->declared, variable);
}

static Variable *typed_variable(const Checker *checker, const Variable *parsed)
{
    Variable *variable = copy_variable(parsed);
    variable->type =
        resolve_type(checker->program, parsed->type_name, checker->function->form, parsed->at);
    return variable;
}

static void check_declaration(Checker *checker, const Stmt *stmt, Stmt *checked)
{
    Variable *variable = checked->variable = typed_variable(checker, stmt->variable);
    checked->value =
        check_as(checker, stmt->value, variable->is_array ? basic_type(TYPE_INT) : variable->type);
    declare(checker, variable);
}

static void check_assignment(Checker *checker, const Stmt *stmt, Stmt *checked)
{
    checked->target = check_expression(checker, stmt->target);
    const Type *type = checked->target->type;
    Variable *variable = root_variable(checked->target);
    if (!variable)
        fail(stmt->at, "only a variable, a field or an element can be assigned");
    if (variable->is_const)
        fail(stmt->at, "'%s' is const", variable->name);
    variable->is_assigned = true;
    if (variable->depth < checker->depth) {
        if (!is_per_lane(type))
            fail(stmt->at, "an int in '%s' is assigned under a per-lane condition", variable->name);
        variable->is_merged = true;
    }
    checked->value = check_as(checker, stmt->value, type);
}

static void check_if(Checker *checker, const Stmt *stmt, Stmt *checked)
{
    checked->value = check_condition(checker, stmt->value);
    const bool per_lane = checked->value->type->kind == TYPE_BOOL;
    checked->body = check_block(checker, &stmt->body, per_lane);
    checked->otherwise = check_block(checker, &stmt->otherwise, per_lane);
}

static void check_loop(Checker *checker, const Stmt *stmt, Stmt *checked)
{
    const Scope outer = open_scope(checker);
    checked->start = check_statements(checker, &stmt->start);
    checked->value = stmt->value ? check_condition(checker, stmt->value)
                                 : as_condition(int_literal(1, stmt->at));
    /* A lane that has left the loop never sees the loop's own variables again. */
    checker->depth += checked->value->type->kind == TYPE_BOOL;
    for (int i = checker->scope_start; i < checker->visible.count; i++)
        ((Variable *)checker->visible.items[i])->depth = checker->depth;
    checked->body = check_block(checker, &stmt->body, false);
    checked->step = check_statements(checker, &stmt->step);
    close_scope(checker, outer);
    checker->function->is_costly = true;
}

static void check_for_each(Checker *checker, const Stmt *stmt, Stmt *checked)
{
    checked->variable = typed_variable(checker, stmt->variable);
    if (checked->variable->type->kind != TYPE_INT)
        fail(stmt->at, "the variable of for_each must be an int");
    checked->value = check_as(checker, stmt->value, basic_type(TYPE_ROUGH));
    const Scope outer = open_scope(checker);
    checker->depth++;
    declare(checker, checked->variable);
    checked->body = check_statements(checker, &stmt->body);
    close_scope(checker, outer);
    checker->function->is_costly = true;
}

static void check_return(Checker *checker, const Stmt *stmt, Stmt *checked)
{
    Function *function = checker->function;
    if (checker->depth > 0 && !is_per_lane(function->result))
        fail(stmt->at, "an int is returned under a per-lane condition");
    function->merges_results |= checker->depth > 0;
    checked->value = check_as(checker, stmt->value, function->result);
}

static List check_statements(Checker *checker, const List *statements)
{
    List result = {0};
    for (int i = 0; i < statements->count; i++) {
        const Stmt *stmt = statements->items[i];
        Stmt *checked = new_stmt(stmt->kind, stmt->at);
        switch (stmt->kind) {
        case STMT_DECLARE: check_declaration(checker, stmt, checked); break;
        case STMT_ASSIGN: check_assignment(checker, stmt, checked); break;
        case STMT_IF: check_if(checker, stmt, checked); break;
        case STMT_LOOP: check_loop(checker, stmt, checked); break;
        case STMT_FOR_EACH: check_for_each(checker, stmt, checked); break;
        case STMT_RETURN: check_return(checker, stmt, checked); break;
        case STMT_BLOCK: checked->body = check_block(checker, &stmt->body, false); break;
        }
        push(&result, checked);
    }
    return result;
}

static bool always_returns(const List *statements)
{
    if (statements->count == 0)
        return false;
    const Stmt *last = statements->items[statements->count - 1];
    switch (last->kind) {
    case STMT_RETURN: return true;
    case STMT_IF: return always_returns(&last->body) && always_returns(&last->otherwise);
    case STMT_LOOP: return last->value->kind == EXPR_INT && last->value->value != 0;
    default: return always_returns(&last->body);
    }
}

void check_function(Program *program, Function *function)
{
    if (function->is_prototype || function->progress == CHECKED)
        return;
    function->progress = BEING_CHECKED;
    function->is_costly = function->inlining != INLINE_ALWAYS;
    static const char *const forms[FORMS] = {"complex", "real", "complex-order", "dual"};
    Checker checker = {.program = program, .function = function};
    const char *outer_note =
        set_error_note(function->other_forms > 0
                           ? format("in the %s form of '%s'", forms[function->form], function->name)
                           : NULL);
    for (int i = 0; i < function->parameters.count; i++)
        declare(&checker, function->parameters.items[i]);
    function->body = check_statements(&checker, &function->body);
    if (!always_returns(&function->body))
        fail(function->at, "'%s' can reach its end without a return", function->name);
    set_error_note(outer_note);
    function->progress = CHECKED;
    push(&program->definitions, function);
}

void check_program(Program *program)
{
    resolve_structs(program);
    declare_functions(program);
    /* A dual form is checked, and so emitted, only if something calls it. */
    for (int i = 0; i < program->overloads.count; i++) {
        Function *function = program->overloads.items[i];
        if (function->form != FORM_DUAL)
            check_function(program, function);
    }
}
