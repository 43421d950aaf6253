/* Declarations at file level. */
#include "parser.h"

#include <limits.h>

/* A struct may be used before its definition, and a cast cannot be parsed without its name. */
static void collect_struct_names(Parser *parser)
{
    bool in_typedef = false;
    for (int i = 0; i + 1 < parser->tokens.count; i++) {
        const char *text = peek(parser, i)->text;
        if (in_typedef && same(text, "}")) {
            const Token *name = peek(parser, i + 1);
            if (names_type(parser, name))
                fail(name->at, "type '%s' is already defined", name->text);
            if (name->kind == TOKEN_NAME)
                push(&parser->struct_names, parser->tokens.items[i + 1]);
            in_typedef = false;
        }
        in_typedef |= same(text, "typedef");
    }
}

static long long fold(const Program *program, const Expr *expr);

static long long fold_binary(const Program *program, const Expr *expr)
{
    const long long a = fold(program, operand(expr, 0)), b = fold(program, operand(expr, 1));
    long long result = LLONG_MAX;
    switch (expr->text[0]) {
    case '+': result = a + b; break;
    case '-': result = a - b; break;
    case '*': result = a * b; break;
    case '|': result = a | b; break;
    default:
        if (b >= 0 && b < 32)
            result = a * (1LL << b);
    }
    if (result < -INT_MAX || result > INT_MAX)
        fail(expr->at, "the value does not fit an int");
    return result;
}

static long long fold(const Program *program, const Expr *expr)
{
    const Constant *constant = expr->kind == EXPR_NAME ? find_constant(program, expr->text) : NULL;
    if (constant)
        return constant->value;
    if (expr->kind == EXPR_INT)
        return expr->value;
    if (expr->kind == EXPR_UNARY && same(expr->text, "-"))
        return -fold(program, operand(expr, 0));
    if (expr->kind == EXPR_BINARY && is_one_of(expr->text, "+ - * | <<"))
        return fold_binary(program, expr);
    fail(expr->at, "an enum value is made of int literals, earlier constants and + - * | <<");
}

static void parse_enum(Parser *parser)
{
    long long next = 0;
    expect(parser, "{");
    do {
        const Location at = peek(parser, 0)->at;
        Constant *constant = allocate(sizeof *constant);
        constant->name = parse_name(parser);
        if (find_constant(parser->program, constant->name))
            fail(at, "constant '%s' is already defined", constant->name);
        if (accept(parser, "="))
            next = fold(parser->program, parse_expression(parser));
        if (next > INT_MAX)
            fail(at, "the value does not fit an int");
        constant->value = (int)next++;
        push(&parser->program->constants, constant);
    } while (accept(parser, ",") && !looking_at(parser, "}"));
    expect(parser, "}");
    expect(parser, ";");
}

static void parse_member(Parser *parser, Variable specifiers, List *members)
{
    Variable *member = parse_declarator(parser, specifiers);
    if (looking_at(parser, "["))
        fail(member->at, "only a local variable can be an array");
    if (find_variable(members, member->name) >= 0)
        fail(member->at, "'%s' is already declared", member->name);
    push(members, member);
}

static void parse_struct(Parser *parser)
{
    Struct *definition = allocate(sizeof *definition);
    expect(parser, "struct");
    expect(parser, "{");
    do {
        const Variable specifiers = {.type_name = parse_type_name(parser)};
        do
            parse_member(parser, specifiers, &definition->fields);
        while (accept(parser, ","));
        expect(parser, ";");
    } while (!accept(parser, "}"));
    definition->at = peek(parser, 0)->at;
    definition->name = parse_name(parser);
    expect(parser, ";");
    push(&parser->program->structs, definition);
}

static void parse_function(Parser *parser)
{
    Function *function = allocate(sizeof *function);
    if (accept(parser, "inline"))
        function->inlining = INLINE_ALWAYS;
    else if (accept(parser, "noinline"))
        function->inlining = INLINE_NEVER;
    function->result_name = parse_specifiers(parser).type_name;
    function->at = peek(parser, 0)->at;
    function->name = parse_name(parser);
    if (looking_at(parser, "= ; , ["))
        fail(function->at, "the template language has no global variables");
    expect(parser, "(");
    if (!accept(parser, "void") && !looking_at(parser, ")")) {
        do
            parse_member(parser, parse_specifiers(parser), &function->parameters);
        while (accept(parser, ","));
    }
    expect(parser, ")");
    function->is_prototype = accept(parser, ";");
    if (!function->is_prototype)
        function->body = parse_block(parser);
    push(&parser->program->declarations, function);
}

void parse_program(List tokens, Program *program)
{
    Parser parser = {.tokens = tokens, .program = program};
    collect_struct_names(&parser);
    while (parser.position < tokens.count) {
        if (peek(&parser, 0)->kind == TOKEN_END)
            advance(&parser);
        else if (accept(&parser, "enum"))
            parse_enum(&parser);
        else if (accept(&parser, "typedef"))
            parse_struct(&parser);
        else
            parse_function(&parser);
    }
}
