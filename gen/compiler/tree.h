/* The program as a tree. The parser fills in names. The checker makes a typed copy of each
   function, in which every conversion and every operator on numbers is a call. */
#ifndef CYLC_TREE_H
#define CYLC_TREE_H

#include "support.h"

typedef enum {
    TYPE_INT,
    TYPE_BOOL,
    TYPE_ROUGH,
    TYPE_REAL,
    TYPE_CPLX,
    TYPE_WIDE,
    TYPE_WCPLX,
    TYPE_STRUCT
} TypeKind;

/* What the generic types, and the structs that hold them, stand for: types.c has the table. */
typedef enum { FORM_COMPLEX, FORM_REAL, FORM_COMPLEX_ORDER, FORM_DUAL, FORMS } Form;
/* Before a struct's name, these choose one of its forms. */
extern const char *const form_prefixes[FORMS];

typedef struct Type {
    TypeKind kind;
    const char *name;
    const char *letter;              /* its part in a C name */
    List fields;                     /* of Variable */
    const struct Type *complex_form; /* set in the real form of a struct */
    const struct Type *constant;     /* of a dual number: the type of its value */
} Type;

/* A local, a parameter or a field. */
typedef struct {
    Location at;
    const char *name, *type_name;
    bool is_const, is_array;

    const Type *type;
    const char *c_name;
    int depth; /* per-lane conditions around its declaration */
    bool is_parameter, is_assigned;
    bool is_merged; /* assigned in only some of the lanes that can see it */
} Variable;

typedef struct Function Function;

typedef enum {
    EXPR_INT,    /* value; of type bool for true and false */
    EXPR_ROUGH,  /* text */
    EXPR_NAME,   /* text, or variable */
    EXPR_UNARY,  /* text a; once checked, on int and bool only */
    EXPR_BINARY, /* a text b; once checked, on int only */
    EXPR_CHOICE, /* a ? b : c; once checked, && and || too */
    EXPR_CALL,   /* text(...), or function(...) */
    EXPR_CAST,   /* (text)a; once checked, from int to bool only */
    EXPR_FIELD,  /* a.text */
    EXPR_INDEX,  /* a[b] */
    EXPR_BRACES  /* {...}; once checked, with an operand for each field */
} ExprKind;

typedef struct {
    ExprKind kind;
    Location at;
    const char *text;
    const char *designator; /* the f of `.f = this` */
    int value;
    List operands;

    const Type *type;
    Variable *variable;
    Function *function;
    bool is_truth;   /* an int that is the result of a test */
    bool is_product; /* a call written as `*` */
} Expr;

typedef enum {
    STMT_DECLARE,  /* variable = value, or variable[value] */
    STMT_ASSIGN,   /* target = value */
    STMT_IF,       /* if (value) body else otherwise */
    STMT_LOOP,     /* for (start; value; step) body; value may be missing */
    STMT_FOR_EACH, /* for_each (variable = value) body */
    STMT_RETURN,   /* return value */
    STMT_BLOCK     /* { body } */
} StmtKind;

typedef struct {
    StmtKind kind;
    Location at;
    Variable *variable;
    Expr *target, *value;
    List start, step, body, otherwise; /* of Stmt */
} Stmt;

typedef enum { INLINE_MAYBE, INLINE_ALWAYS, INLINE_NEVER } Inlining;
typedef enum { UNCHECKED, BEING_CHECKED, CHECKED } Progress;

struct Function {
    Location at;
    const char *name, *result_name;
    List parameters, body;
    bool is_prototype;
    Inlining inlining;
    bool is_rare;
    const char *case_of, *tag; /* of a case, whose name joins the two */

    const Type *result;
    const char *c_name;
    Form form;
    Progress progress;
    int other_forms;     /* of its declaration; 0 unless that is generic */
    bool is_costly;      /* worth skipping when no lane needs it */
    bool merges_results; /* returns under a per-lane condition */
};

typedef struct {
    Location at;
    const char *name;
    List fields;

    Progress progress;
    const Type *forms[FORMS]; /* the complex one, where a form makes no difference */
} Struct;

typedef struct {
    const char *name;
    int value;
    const char *literal; /* of a rough one, else NULL */
} Constant;

typedef struct {
    bool is_managed;                       /* has the back end the prototypes marked so? */
    List constants, structs, declarations; /* as parsed */
    List folders;                          /* of the files, in order: the layers */
    List struct_types;                     /* each after the types of its fields */
    List overloads;                        /* each form of each declaration */
    List definitions;                      /* checked, each after those it calls */
} Program;

Expr *new_expr(ExprKind kind, Location at, const char *text);
/* A node with one, two or three operands; the rest are NULL. */
Expr *new_operation(ExprKind kind, Location at, const char *text, Expr *a, Expr *b, Expr *c);
Stmt *new_stmt(StmtKind kind, Location at);
Variable *copy_variable(const Variable *variable);
Expr *operand(const Expr *expr, int index);

/* The variable of which a checked expression is a part, or NULL if it is computed. */
Variable *root_variable(const Expr *expr);
/* Does a checked expression call a costly function? */
bool is_costly(const Expr *expr);
/* Does a variable occur in checked statements, from the one at `first` on? */
bool is_mentioned(const Variable *variable, const List *statements, int first);

/* The place of a file's folder among the layers. */
int layer_of(Program *program, const char *file);

const Constant *find_constant(const Program *program, const char *name);
/* The index of the last Variable of that name, or -1. */
int find_variable(const List *variables, const char *name);

#endif
