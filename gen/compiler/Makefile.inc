# The template compiler.
noinst_PROGRAMS += gen/compiler/cylc
gen_compiler_cylc_SOURCES = \
	gen/compiler/check_conversion.c \
	gen/compiler/check_expression.c \
	gen/compiler/check_operator.c \
	gen/compiler/check_statement.c \
	gen/compiler/emit_expression.c \
	gen/compiler/emit_file.c \
	gen/compiler/emit_managed.c \
	gen/compiler/emit_pairs.c \
	gen/compiler/emit_statement.c \
	gen/compiler/emit_text.c \
	gen/compiler/emit_vector.c \
	gen/compiler/lexer.c \
	gen/compiler/main.c \
	gen/compiler/overloads.c \
	gen/compiler/parse_expression.c \
	gen/compiler/parse_file.c \
	gen/compiler/parse_statement.c \
	gen/compiler/parse_tokens.c \
	gen/compiler/support.c \
	gen/compiler/tree.c \
	gen/compiler/types.c \
	gen/compiler/checker.h \
	gen/compiler/emitter.h \
	gen/compiler/lexer.h \
	gen/compiler/overloads.h \
	gen/compiler/parser.h \
	gen/compiler/support.h \
	gen/compiler/tree.h \
	gen/compiler/types.h
