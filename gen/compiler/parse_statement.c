#include "parser.h"

static void parse_statement(Parser *parser, List *into);

static bool at_declaration(const Parser *parser)
{
    const Token *first = peek(parser, 0), *second = peek(parser, 1);
    return looking_at(parser, "const") ||
           (first->kind == TOKEN_NAME && second->kind == TOKEN_NAME) ||
           (names_type(parser, first) && same(second->text, "*"));
}

static void parse_declaration(Parser *parser, List *into)
{
    const Variable specifiers = parse_specifiers(parser);
    do {
        Variable *variable = parse_declarator(parser, specifiers);
        Stmt *stmt = new_stmt(STMT_DECLARE, variable->at);
        stmt->variable = variable;
        variable->is_array = accept(parser, "[");
        if (!variable->is_array && !accept(parser, "="))
            fail(stmt->at, "'%s' needs an initial value", variable->name);
        stmt->value = parse_expression(parser);
        if (variable->is_array) {
            expect(parser, "]");
            if (looking_at(parser, "= ["))
                fail(stmt->at, "an array has one dimension and no initial value");
        }
        push(into, stmt);
    } while (accept(parser, ","));
}

/* Every form becomes `target = value`. */
static Stmt *parse_assignment(Parser *parser)
{
    Stmt *stmt = new_stmt(STMT_ASSIGN, peek(parser, 0)->at);
    const char *symbol = looking_at(parser, "++ --") ? advance(parser)->text : NULL;
    stmt->target = parse_expression(parser);
    if (!symbol) {
        if (!looking_at(parser, "= += -= *= /= ++ --"))
            fail_expecting(parser, "an assignment");
        symbol = advance(parser)->text;
    }
    if (is_one_of(symbol, "++ --")) {
        stmt->value = new_expr(EXPR_INT, stmt->at, "1");
        stmt->value->value = 1;
    } else {
        stmt->value = parse_expression(parser);
    }
    if (!same(symbol, "="))
        stmt->value = new_operation(EXPR_BINARY, stmt->at, format("%c", symbol[0]), stmt->target,
                                    stmt->value, NULL);
    return stmt;
}

static void parse_assignments(Parser *parser, List *into, const char *terminator)
{
    if (!looking_at(parser, terminator)) {
        do
            push(into, parse_assignment(parser));
        while (accept(parser, ","));
    }
    expect(parser, terminator);
}

static void parse_simple_statement(Parser *parser, List *into)
{
    if (at_declaration(parser)) {
        parse_declaration(parser, into);
        expect(parser, ";");
    } else {
        parse_assignments(parser, into, ";");
    }
}

static List parse_body(Parser *parser)
{
    if (looking_at(parser, "{"))
        return parse_block(parser);
    List body = {0};
    parse_statement(parser, &body);
    return body;
}

static Stmt *parse_conditional(Parser *parser, StmtKind kind, Location at)
{
    Stmt *stmt = new_stmt(kind, at);
    expect(parser, "(");
    if (kind == STMT_FOR_EACH) {
        stmt->variable = parse_declarator(parser, parse_specifiers(parser));
        expect(parser, "=");
    }
    stmt->value = parse_expression(parser);
    expect(parser, ")");
    stmt->body = parse_body(parser);
    if (kind == STMT_IF && accept(parser, "else"))
        stmt->otherwise = parse_body(parser);
    return stmt;
}

static Stmt *parse_for(Parser *parser, Location at)
{
    Stmt *stmt = new_stmt(STMT_LOOP, at);
    expect(parser, "(");
    parse_simple_statement(parser, &stmt->start);
    if (!looking_at(parser, ";"))
        stmt->value = parse_expression(parser);
    expect(parser, ";");
    parse_assignments(parser, &stmt->step, ")");
    stmt->body = parse_body(parser);
    return stmt;
}

static void parse_statement(Parser *parser, List *into)
{
    const Location at = peek(parser, 0)->at;
    if (accept(parser, "if")) {
        push(into, parse_conditional(parser, STMT_IF, at));
    } else if (accept(parser, "while")) {
        push(into, parse_conditional(parser, STMT_LOOP, at));
    } else if (accept(parser, "for_each")) {
        push(into, parse_conditional(parser, STMT_FOR_EACH, at));
    } else if (accept(parser, "for")) {
        push(into, parse_for(parser, at));
    } else if (accept(parser, "return")) {
        Stmt *stmt = new_stmt(STMT_RETURN, at);
        stmt->value = parse_expression(parser);
        expect(parser, ";");
        push(into, stmt);
    } else if (looking_at(parser, "{")) {
        Stmt *stmt = new_stmt(STMT_BLOCK, at);
        stmt->body = parse_block(parser);
        push(into, stmt);
    } else {
        parse_simple_statement(parser, into);
    }
}

List parse_block(Parser *parser)
{
    List body = {0};
    expect(parser, "{");
    while (!accept(parser, "}")) {
        if (peek(parser, 0)->kind == TOKEN_END)
            fail_expecting(parser, "'}'");
        parse_statement(parser, &body);
    }
    return body;
}
