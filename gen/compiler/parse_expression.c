#include "parser.h"

/* Binary operators, from the loosest to the tightest, as in C. */
static const char *const levels[] = {
    "||", "&&", "|", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %"};
enum { LEVELS = sizeof levels / sizeof *levels };

static Expr *parse_braces(Parser *parser)
{
    Expr *braces = new_expr(EXPR_BRACES, advance(parser)->at, NULL);
    while (!looking_at(parser, "}")) {
        const char *designator = NULL;
        if (accept(parser, ".")) {
            designator = parse_name(parser);
            expect(parser, "=");
        }
        Expr *item = parse_expression(parser);
        item->designator = designator;
        push(&braces->operands, item);
        if (!accept(parser, ","))
            break;
    }
    expect(parser, "}");
    return braces;
}

static Expr *parse_name_or_call(Parser *parser)
{
    const Token *name = advance(parser);
    if (!accept(parser, "("))
        return new_expr(EXPR_NAME, name->at, name->text);
    Expr *call = new_expr(EXPR_CALL, name->at, name->text);
    if (!looking_at(parser, ")")) {
        do
            push(&call->operands, parse_expression(parser));
        while (accept(parser, ","));
    }
    expect(parser, ")");
    return call;
}

static Expr *parse_primary(Parser *parser)
{
    const Token *token = peek(parser, 0);
    if (token->kind == TOKEN_NAME)
        return parse_name_or_call(parser);
    if (token->kind == TOKEN_ROUGH)
        return new_expr(EXPR_ROUGH, token->at, advance(parser)->text);
    if (token->kind == TOKEN_INT || looking_at(parser, "true false")) {
        Expr *literal = new_expr(EXPR_INT, token->at, advance(parser)->text);
        literal->value = token->value + same(token->text, "true");
        return literal;
    }
    if (looking_at(parser, "{"))
        return parse_braces(parser);
    if (looking_at(parser, "* &"))
        fail(token->at, "the template language has no pointers");
    if (!accept(parser, "("))
        fail_expecting(parser, "an expression");
    Expr *inner = parse_expression(parser);
    if (looking_at(parser, "= += -= *= /= ++ --"))
        fail(token->at, "expressions have no side effects; make this a statement");
    expect(parser, ")");
    return inner;
}

static Expr *parse_suffixes(Parser *parser, Expr *expr)
{
    for (;;) {
        const Location at = peek(parser, 0)->at;
        if (accept(parser, ".")) {
            expr = new_operation(EXPR_FIELD, at, parse_name(parser), expr, NULL, NULL);
        } else if (accept(parser, "[")) {
            expr = new_operation(EXPR_INDEX, at, NULL, expr, parse_expression(parser), NULL);
            expect(parser, "]");
        } else {
            return expr;
        }
    }
}

static Expr *parse_unary(Parser *parser)
{
    const Token *token = peek(parser, 0);
    if (accept(parser, "+"))
        return parse_unary(parser);
    if (accept(parser, "- !"))
        return new_operation(EXPR_UNARY, token->at, token->text, parse_unary(parser), NULL, NULL);
    if (!looking_at(parser, "(") || !names_type(parser, peek(parser, 1)) ||
        !same(peek(parser, 2)->text, ")"))
        return parse_suffixes(parser, parse_primary(parser));

    expect(parser, "(");
    const char *type_name = parse_type_name(parser);
    expect(parser, ")");
    Expr *inner = looking_at(parser, "{") ? parse_braces(parser) : parse_unary(parser);
    return parse_suffixes(parser,
                          new_operation(EXPR_CAST, token->at, type_name, inner, NULL, NULL));
}

static Expr *parse_binary(Parser *parser, int level)
{
    if (level == LEVELS)
        return parse_unary(parser);
    Expr *left = parse_binary(parser, level + 1);
    while (looking_at(parser, levels[level])) {
        const Token *symbol = advance(parser);
        Expr *right = parse_binary(parser, level + 1);
        left = new_operation(EXPR_BINARY, symbol->at, symbol->text, left, right, NULL);
    }
    return left;
}

Expr *parse_expression(Parser *parser)
{
    Expr *condition = parse_binary(parser, 0);
    const Location at = peek(parser, 0)->at;
    if (!accept(parser, "?"))
        return condition;
    Expr *yes = parse_expression(parser);
    expect(parser, ":");
    return new_operation(EXPR_CHOICE, at, NULL, condition, yes, parse_expression(parser));
}
