/* Operators: native on int, choices for logic, and calls for all else. */
#include "checker.h"

static bool is_int(const Expr *expr) { return expr->type->kind == TYPE_INT; }
static bool is_bool(const Expr *expr) { return expr->type->kind == TYPE_BOOL; }

static List list_of(Expr *a, Expr *b, Expr *c)
{
    return new_operation(EXPR_CALL, (Location){0}, NULL, a, b, c)->operands;
}

Expr *make_choice(Checker *checker, Expr *condition, Expr *yes, Expr *no)
{
    const Location at = condition->at;
    const bool is_truth = yes->is_truth && no->is_truth;
    const Type *type = common_type(yes->type, no->type);
    if (!type)
        fail(at, "the sides of '?:' are %s and %s", yes->type->name, no->type->name);
    if (is_bool(condition) && type->kind == TYPE_INT)
        type = basic_type(is_truth ? TYPE_BOOL : TYPE_ROUGH);
    if (is_bool(condition) && !is_per_lane(type))
        fail(at, "%s holds an int, so it cannot be chosen by a per-lane condition", type->name);
    yes = widen(checker, yes, type);
    no = widen(checker, no, type);
    Expr *choice = typed(new_operation(EXPR_CHOICE, at, NULL, condition, yes, no), type);
    choice->is_truth = is_truth && is_int(choice);
    return choice;
}

static Expr *call_operator(Checker *checker, const char *name, Expr *a, Expr *b, Location at)
{
    List arguments = list_of(a, b, NULL);
    Match match = best_overload(checker->program, name, &arguments);
    if (is_one_of(name, "add mul")) {
        const List swapped = list_of(b, a, NULL);
        const Match other = best_overload(checker->program, name, &swapped);
        if (other.function && (!match.function || other.cost < match.cost)) {
            match = other;
            arguments = swapped;
        }
    }
    Function *function = require_match(checker->program, match, name, &arguments, at);
    Expr *call = make_call(checker, function, &arguments, at);
    call->is_product = same(name, "mul");
    return call;
}

Expr *make_unary(Checker *checker, const char *symbol, Expr *a, Location at)
{
    if (same(symbol, "!")) {
        Expr *result = new_operation(EXPR_UNARY, at, symbol, as_condition(a), NULL, NULL);
        result->is_truth = is_int(a);
        return typed(result, a->type);
    }
    if (a->kind == EXPR_INT && is_int(a))
        return int_literal(-a->value, at);
    if (is_int(a))
        return typed(new_operation(EXPR_UNARY, at, symbol, a, NULL, NULL), a->type);
    return call_operator(checker, "neg", a, NULL, at);
}

/* name(a, b, addend) for a product a b, if the product's own operands fit one; else NULL. The
   addend keeps its type if it can, and otherwise takes that of the product. */
static Expr *fuse(Checker *checker, const char *name, const Expr *product, Expr *addend)
{
    if (!product->is_product || widening_cost(addend->type, product->type) == NO_WIDENING)
        return NULL;
    Expr *a = operand(product, 0), *b = operand(product, 1);
    const Type *const own[] = {a->type, b->type, addend->type};
    const Type *const widened[] = {a->type, b->type, product->type};
    Function *function = exact_overload(checker->program, name, 3, own);
    if (!function)
        function = exact_overload(checker->program, name, 3, widened);
    const List arguments = list_of(a, b, addend);
    return function ? make_call(checker, function, &arguments, product->at) : NULL;
}

static Expr *make_sum(Checker *checker, bool subtracts, Expr *a, Expr *b, Location at)
{
    Expr *fused = fuse(checker, subtracts ? "fnma" : "fma", b, a);
    if (!fused && !subtracts)
        fused = fuse(checker, "fma", a, b);
    return fused ? fused : call_operator(checker, subtracts ? "sub" : "add", a, b, at);
}

static Expr *make_comparison(Checker *checker, const char *symbol, Expr *a, Expr *b, Location at)
{
    if (same(symbol, "!="))
        return make_unary(checker, "!", make_comparison(checker, "==", a, b, at), at);
    if (same(symbol, "==") && (is_bool(a) || is_bool(b)))
        return make_choice(checker, as_condition(a), as_condition(b),
                           make_unary(checker, "!", b, at));
    if (same(symbol, "=="))
        return call_operator(checker, "eq", a, b, at);
    const char *name = symbol[1] == '=' ? "le" : "lt";
    const bool reversed = symbol[0] == '>';
    return call_operator(checker, name, reversed ? b : a, reversed ? a : b, at);
}

Expr *make_binary(Checker *checker, const char *symbol, Expr *a, Expr *b, Location at)
{
    const bool compares = is_one_of(symbol, "== != < <= > >=");
    if (same(symbol, "&&"))
        return make_choice(checker, as_condition(a), as_condition(b),
                           as_condition(int_literal(0, at)));
    if (same(symbol, "||"))
        return make_choice(checker, as_condition(a), as_condition(int_literal(1, at)),
                           as_condition(b));
    if (is_int(a) && is_int(b)) {
        Expr *result = typed(new_operation(EXPR_BINARY, at, symbol, a, b, NULL), a->type);
        result->is_truth = compares;
        return result;
    }
    if (compares)
        return make_comparison(checker, symbol, a, b, at);
    if (is_one_of(symbol, "+ -"))
        return make_sum(checker, same(symbol, "-"), a, b, at);
    if (is_one_of(symbol, "* /"))
        return call_operator(checker, same(symbol, "*") ? "mul" : "div", a, b, at);
    fail(at, "'%s' takes two ints, not %s and %s", symbol, a->type->name, b->type->name);
}
