#include "tree.h"

#include <string.h>

const char *const form_prefixes[FORMS] = {"complex_", "real_", "complex_order_", "dual_"};

Expr *new_expr(ExprKind kind, Location at, const char *text)
{
    Expr *expr = allocate(sizeof *expr);
    *expr = (Expr){.kind = kind, .at = at, .text = text};
    return expr;
}

Expr *new_operation(ExprKind kind, Location at, const char *text, Expr *a, Expr *b, Expr *c)
{
    Expr *expr = new_expr(kind, at, text);
    push(&expr->operands, a);
    if (b)
        push(&expr->operands, b);
    if (c)
        push(&expr->operands, c);
    return expr;
}

Stmt *new_stmt(StmtKind kind, Location at)
{
    Stmt *stmt = allocate(sizeof *stmt);
    *stmt = (Stmt){.kind = kind, .at = at};
    return stmt;
}

Variable *copy_variable(const Variable *variable)
{
    Variable *copy = allocate(sizeof *copy);
    *copy = *variable;
    return copy;
}

Expr *operand(const Expr *expr, int index) { return expr->operands.items[index]; }

Variable *root_variable(const Expr *expr)
{
    while (expr->kind == EXPR_FIELD || expr->kind == EXPR_INDEX)
        expr = operand(expr, 0);
    return expr->variable;
}

bool is_costly(const Expr *expr)
{
    for (int i = 0; i < expr->operands.count; i++)
        if (is_costly(operand(expr, i)))
            return true;
    return expr->function && expr->function->is_costly;
}

static bool occurs_in(const Variable *variable, const Expr *expr)
{
    for (int i = 0; expr && i < expr->operands.count; i++)
        if (occurs_in(variable, operand(expr, i)))
            return true;
    return expr && expr->variable == variable;
}

bool is_mentioned(const Variable *variable, const List *statements, int first)
{
    for (int i = first; i < statements->count; i++) {
        const Stmt *stmt = statements->items[i];
        if (occurs_in(variable, stmt->target) || occurs_in(variable, stmt->value) ||
            is_mentioned(variable, &stmt->start, 0) || is_mentioned(variable, &stmt->step, 0) ||
            is_mentioned(variable, &stmt->body, 0) || is_mentioned(variable, &stmt->otherwise, 0))
            return true;
    }
    return false;
}

int layer_of(Program *program, const char *file)
{
    const char *slash = strrchr(file, '/');
    const char *folder = format("%.*s", slash ? (int)(slash - file) : 0, file);
    int layer = 0;
    while (layer < program->folders.count && !same(program->folders.items[layer], folder))
        layer++;
    if (layer == program->folders.count)
        push(&program->folders, (void *)folder);
    return layer;
}

const Constant *find_constant(const Program *program, const char *name)
{
    for (int i = 0; i < program->constants.count; i++) {
        const Constant *constant = program->constants.items[i];
        if (same(constant->name, name))
            return constant;
    }
    return NULL;
}

int find_variable(const List *variables, const char *name)
{
    int i = variables->count - 1;
    while (i >= 0 && !same(((const Variable *)variables->items[i])->name, name))
        i--;
    return i;
}
