/* The untyped tree to a typed one. All that cannot be lowered is rejected here, so the three
   lowerings accept the same programs. */
#ifndef CYLC_CHECKER_H
#define CYLC_CHECKER_H

#include "overloads.h"
#include "types.h"

/* Fills program->definitions. */
void check_program(Program *program);

/* The rest is shared by the checker's own files. */

typedef struct {
    Program *program;
    Function *function;
    List visible;    /* variables in scope, the innermost last */
    List declared;   /* all variables so far */
    int scope_start; /* where the innermost scope begins in `visible` */
    int depth;       /* per-lane conditions around this point */
} Checker;

/* check_statement.c */
void check_function(Program *program, Function *function);

/* check_expression.c: these take untyped expressions. */
Expr *check_expression(Checker *checker, const Expr *expr);
Expr *check_as(Checker *checker, const Expr *expr, const Type *type);
Expr *check_condition(Checker *checker, const Expr *expr);

/* check_conversion.c and check_operator.c: these take typed ones. */
Expr *typed(Expr *expr, const Type *type);
Expr *int_literal(int value, Location at);
Expr *make_call(Checker *checker, Function *function, const List *arguments, Location at);
Expr *widen(Checker *checker, Expr *expr, const Type *type);
Expr *cast(Checker *checker, Expr *expr, const Type *type);
/* A bool, or an int that is 0 or 1. */
Expr *as_condition(Expr *expr);
Expr *make_choice(Checker *checker, Expr *condition, Expr *yes, Expr *no);
Expr *make_unary(Checker *checker, const char *symbol, Expr *a, Location at);
Expr *make_binary(Checker *checker, const char *symbol, Expr *a, Expr *b, Location at);

#endif
