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
    if (constant && !constant->literal)
        return constant->value;
    if (expr->kind == EXPR_INT)
        return expr->value;
    if (expr->kind == EXPR_UNARY && same(expr->text, "-"))
        return -fold(program, operand(expr, 0));
    if (expr->kind == EXPR_BINARY && is_one_of(expr->text, "+ - * | <<"))
        return fold_binary(program, expr);
    fail(expr->at, "an enum value is made of int literals, earlier constants and + - * | <<");
}

static Constant *parse_new_constant(Parser *parser)
{
    const Location at = peek(parser, 0)->at;
    Constant *constant = allocate(sizeof *constant);
    constant->name = parse_name(parser);
    if (find_constant(parser->program, constant->name))
        fail(at, "constant '%s' is already defined", constant->name);
    return constant;
}

/* const rough NAME = literal, ...; */
static void parse_rough_constants(Parser *parser)
{
    parse_specifiers(parser);
    do {
        Constant *constant = parse_new_constant(parser);
        expect(parser, "=");
        if (peek(parser, 0)->kind != TOKEN_ROUGH)
            fail_expecting(parser, "a literal with a point or an exponent");
        constant->literal = advance(parser)->text;
        push(&parser->program->constants, constant);
    } while (accept(parser, ","));
    expect(parser, ";");
}

static void parse_enum(Parser *parser)
{
    long long next = 0;
    expect(parser, "{");
    do {
        const Location at = peek(parser, 0)->at;
        Constant *constant = parse_new_constant(parser);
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

/* A tag is a constant, numbered from 1 where it first appears. */
static void parse_tag(Parser *parser, Function *function)
{
    advance(parser);
    function->case_of = function->name;
    function->tag = peek(parser, 0)->text;
    function->name = format("%s_%s", function->case_of, function->tag);
    if (find_constant(parser->program, function->tag)) {
        advance(parser);
    } else {
        Constant *constant = parse_new_constant(parser);
        constant->value = ++parser->tags;
        push(&parser->program->constants, constant);
    }
    if (!looking_at(parser, ")"))
        expect(parser, ",");
}

/* if (first parameter == TAG) return the case at the other parameters; */
static Stmt *test_for_case(const Function *general, const Function *special)
{
    const Location at = special->at;
    Stmt *test = new_stmt(STMT_IF, at), *result = new_stmt(STMT_RETURN, at);
    result->value = new_expr(EXPR_CALL, at, special->name);
    for (int i = 0; i < general->parameters.count; i++) {
        Expr *name = new_expr(EXPR_NAME, at, ((Variable *)general->parameters.items[i])->name);
        if (i == 0)
            test->value = new_operation(EXPR_BINARY, at, "==", name,
                                        new_expr(EXPR_NAME, at, special->tag), NULL);
        else
            push(&result->value->operands, name);
    }
    push(&test->body, result);
    return test;
}

/* Puts the test for each case before the body of the function whose case it is. */
static void gather_cases(const List *functions)
{
    for (int i = functions->count - 1; i >= 0; i--) {
        const Function *special = functions->items[i];
        Function *general = NULL;
        for (int j = 0; special->tag && j < functions->count; j++)
            if (same(((Function *)functions->items[j])->name, special->case_of))
                general = functions->items[j];
        if (!special->tag)
            continue;
        if (!general || general->parameters.count != special->parameters.count + 1)
            fail(special->at, "'%s' needs a general definition, with an int for the tag",
                 special->case_of);
        List body = {0};
        push(&body, test_for_case(general, special));
        for (int j = 0; j < general->body.count; j++)
            push(&body, general->body.items[j]);
        general->body = body;
    }
}

/* Gives a prototype the body `return 0;`, or `return {0};` for a struct. */
static void return_zero(Function *function)
{
    Stmt *stmt = new_stmt(STMT_RETURN, function->at);
    const bool is_plain = is_one_of(function->result_name, "int bool rough real cplx wide wcplx");
    stmt->value = new_expr(is_plain ? EXPR_INT : EXPR_BRACES, function->at, "0");
    push(&function->body, stmt);
    function->is_prototype = false;
    function->inlining = INLINE_ALWAYS;
}

static void parse_function(Parser *parser)
{
    Function *function = allocate(sizeof *function);
    const bool is_managed_only = accept(parser, "managed");
    function->is_rare = accept(parser, "rare");
    if (function->is_rare || accept(parser, "noinline"))
        function->inlining = INLINE_NEVER;
    else if (accept(parser, "inline"))
        function->inlining = INLINE_ALWAYS;
    function->result_name = parse_specifiers(parser).type_name;
    function->at = peek(parser, 0)->at;
    function->name = parse_name(parser);
    if (looking_at(parser, "= ; , ["))
        fail(function->at, "the template language has no global variables");
    expect(parser, "(");
    if (same(peek(parser, 0)->text, "tag"))
        parse_tag(parser, function);
    if (!accept(parser, "void") && !looking_at(parser, ")")) {
        do
            parse_member(parser, parse_specifiers(parser), &function->parameters);
        while (accept(parser, ","));
    }
    expect(parser, ")");
    function->is_prototype = accept(parser, ";");
    if (is_managed_only && !function->is_prototype)
        fail(function->at, "only a prototype can be managed");
    if (!function->is_prototype)
        function->body = parse_block(parser);
    else if (is_managed_only && !parser->program->is_managed)
        return_zero(function);
    push(&parser->program->declarations, function);
}

void parse_program(List tokens, Program *program)
{
    Parser parser = {.tokens = tokens, .program = program};
    collect_struct_names(&parser);
    while (parser.position < tokens.count) {
        layer_of(program, peek(&parser, 0)->at.file);
        if (peek(&parser, 0)->kind == TOKEN_END)
            advance(&parser);
        else if (accept(&parser, "enum"))
            parse_enum(&parser);
        else if (accept(&parser, "typedef"))
            parse_struct(&parser);
        else if (looking_at(&parser, "const") && same(peek(&parser, 1)->text, "rough") &&
                 same(peek(&parser, 3)->text, "="))
            parse_rough_constants(&parser);
        else
            parse_function(&parser);
    }
    gather_cases(&program->declarations);
}
