/* The table of functions, and the choice among those of one name. */
#ifndef CYLC_OVERLOADS_H
#define CYLC_OVERLOADS_H

#include "tree.h"

typedef struct {
    Function *function; /* NULL if none fits */
    Function *rival;    /* another that fits as well */
    int cost;
} Match;

/* Fills program->overloads, and gives each its C name. */
void declare_functions(Program *program);

/* The overload that needs the least widening of these checked expressions. */
Match best_overload(const Program *program, const char *name, const List *arguments);
/* The overload with exactly these parameters, or NULL. */
Function *exact_overload(const Program *program, const char *name, int count,
                         const Type *const *types);
/* The function of that match, or else an error that says why there is none. */
Function *require_match(const Program *program, Match match, const char *name,
                        const List *arguments, Location at);

const Type *parameter_type(const Function *function, int index);

#endif
