/* Source text to tokens. */
#ifndef CYLC_LEXER_H
#define CYLC_LEXER_H

#include "support.h"

typedef enum { TOKEN_NAME, TOKEN_INT, TOKEN_ROUGH, TOKEN_SYMBOL, TOKEN_END } TokenKind;

typedef struct {
    TokenKind kind; /* keywords are symbols */
    const char *text;
    int value; /* of an int literal */
    Location at;
} Token;

/* Appends the tokens of a file, and a TOKEN_END after them. */
void read_tokens(const char *path, List *tokens);

#endif
