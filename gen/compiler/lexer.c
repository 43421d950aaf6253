#include "lexer.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char keywords[] =
    "const else enum false for for_each if inline managed noinline rare return struct true "
    "typedef void while";
static const char foreign_keywords[] =
    "auto break case char continue default do double extern float goto long register restrict "
    "short signed sizeof static switch union unsigned volatile";
static const char pairs[] = "+= -= *= /= ++ -- <= >= == != && || << >> ->";

static const char *read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        fail((Location){path, 0}, "cannot read: %s", strerror(errno));
    Text text = {0};
    while (!feof(file)) {
        char chunk[4096];
        const size_t count = fread(chunk, 1, sizeof chunk, file);
        if (ferror(file))
            fail((Location){path, 0}, "cannot read: %s", strerror(errno));
        append_bytes(&text, chunk, count);
    }
    (void)fclose(file);
    if (strlen(contents(&text)) != text.length)
        fail((Location){path, 0}, "not a text file");
    return contents(&text);
}

static const char *skip_blanks(const char *p, Location *at)
{
    for (;;) {
        const char *end = p + 1;
        if (p[0] == '/' && p[1] == '/') {
            end = p + strcspn(p, "\n");
        } else if (p[0] == '/' && p[1] == '*') {
            end = strstr(p + 2, "*/");
            if (!end)
                fail(*at, "unterminated comment");
            end += 2;
        } else if (!isspace((unsigned char)*p)) {
            return p;
        }
        for (; p < end; p++)
            at->line += *p == '\n';
    }
}

static bool is_word_character(char c) { return isalnum((unsigned char)c) || c == '_'; }

static void scan_word(const char *p, Token *token)
{
    int length = 0;
    while (is_word_character(p[length]))
        length++;
    token->text = format("%.*s", length, p);
    if (is_one_of(token->text, foreign_keywords))
        fail(token->at, "'%s' is not part of the template language", token->text);
    token->kind = is_one_of(token->text, keywords) ? TOKEN_SYMBOL : TOKEN_NAME;
}

static void scan_number(const char *p, Token *token)
{
    const bool hexadecimal = p[0] == '0' && tolower((unsigned char)p[1]) == 'x';
    const char *exponent_marks = hexadecimal ? "pP" : "eE";
    int length = 1;
    while (is_word_character(p[length]) || p[length] == '.' ||
           ((p[length] == '+' || p[length] == '-') && strchr(exponent_marks, p[length - 1])))
        length++;
    const char *text = token->text = format("%.*s", length, p);

    char *end;
    const long long whole = strtoll(text, &end, 0);
    if (*end == '\0') {
        if (whole > INT_MAX)
            fail(token->at, "%s is too large for an int; write it as a rough", text);
        token->kind = TOKEN_INT;
        token->value = (int)whole;
        return;
    }
    const double value = strtod(text, &end);
    if (*end != '\0' || !strpbrk(text, hexadecimal ? "pP" : ".eE"))
        fail(token->at, "malformed number '%s'", text);
    if (isinf(value))
        fail(token->at, "%s is too large for a rough", text);
    token->kind = TOKEN_ROUGH;
}

static void scan_symbol(const char *p, Token *token)
{
    token->kind = TOKEN_SYMBOL;
    token->text = format("%.2s", p);
    if (is_one_of(token->text, pairs))
        return;
    if (*p == '#')
        fail(token->at, "the template language has no preprocessor");
    if (!isprint((unsigned char)*p))
        fail(token->at, "unexpected byte 0x%02x", (unsigned char)*p);
    if (!strchr("+-*/%&|<>=!?:;,.(){}[]", *p))
        fail(token->at, "unexpected character '%c'", *p);
    token->text = format("%c", *p);
}

void read_tokens(const char *path, List *tokens)
{
    Location at = {path, 1};
    const char *p = read_file(path);
    for (;;) {
        p = skip_blanks(p, &at);
        Token *token = allocate(sizeof *token);
        *token = (Token){.kind = TOKEN_END, .text = "end of file", .at = at};
        push(tokens, token);
        if (*p == '\0')
            return;
        if (isdigit((unsigned char)p[*p == '.']))
            scan_number(p, token);
        else if (is_word_character(*p))
            scan_word(p, token);
        else
            scan_symbol(p, token);
        p += strlen(token->text);
    }
}
