/* The parser's cursor, and the names of types and variables. */
#include "parser.h"

#include <string.h>

const Token *peek(const Parser *parser, int ahead)
{
    const int index = parser->position + ahead, last = parser->tokens.count - 1;
    return parser->tokens.items[index < last ? index : last];
}

const Token *advance(Parser *parser)
{
    const Token *token = peek(parser, 0);
    parser->position++;
    return token;
}

bool looking_at(const Parser *parser, const char *symbols)
{
    const Token *token = peek(parser, 0);
    return token->kind == TOKEN_SYMBOL && is_one_of(token->text, symbols);
}

bool accept(Parser *parser, const char *symbol)
{
    const bool found = looking_at(parser, symbol);
    parser->position += found;
    return found;
}

void fail_expecting(const Parser *parser, const char *wanted)
{
    const Token *token = peek(parser, 0);
    if (token->kind == TOKEN_END)
        fail(token->at, "expected %s before the end of the file", wanted);
    fail(token->at, "expected %s before '%s'", wanted, token->text);
}

void expect(Parser *parser, const char *symbol)
{
    if (!accept(parser, symbol))
        fail_expecting(parser, format("'%s'", symbol));
}

bool names_type(const Parser *parser, const Token *token)
{
    const char *name = token->text;
    for (int i = 0; i < parser->struct_names.count; i++) {
        const char *known = ((const Token *)parser->struct_names.items[i])->text;
        if (same(known, name))
            return true;
        for (Form form = FORM_COMPLEX; form < FORMS; form++) {
            const size_t length = strlen(form_prefixes[form]);
            if (strncmp(name, form_prefixes[form], length) == 0 && same(known, name + length))
                return true;
        }
    }
    return is_one_of(name, "int bool rough real cplx wide wcplx number wnumber order_number "
                           "dependent real_dependent wide_dependent");
}

const char *parse_name(Parser *parser)
{
    const Token *token = peek(parser, 0);
    if (looking_at(parser, "*"))
        fail(token->at, "the template language has no pointers");
    if (token->kind != TOKEN_NAME)
        fail_expecting(parser, "a name");
    return advance(parser)->text;
}

const char *parse_type_name(Parser *parser)
{
    const Token *token = peek(parser, 0);
    if (token->kind != TOKEN_NAME)
        fail_expecting(parser, "a type");
    if (!names_type(parser, token))
        fail(token->at, "unknown type '%s'", token->text);
    return advance(parser)->text;
}

Variable parse_specifiers(Parser *parser)
{
    const bool is_const = accept(parser, "const");
    return (Variable){.is_const = is_const, .type_name = parse_type_name(parser)};
}

Variable *parse_declarator(Parser *parser, Variable specifiers)
{
    specifiers.at = peek(parser, 0)->at;
    specifiers.name = parse_name(parser);
    return copy_variable(&specifiers);
}
