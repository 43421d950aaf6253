/* What the tests use and the oldest compilers lack. */
#ifndef TESTS_SUPPORT_BUILTINS_H
#define TESTS_SUPPORT_BUILTINS_H

#ifdef __clang__
#if !__has_builtin(__builtin_complex)
#define __builtin_complex(x, y) (__extension__(__typeof__((x) + (y)*1.0iF)){x, y})
#endif
#endif

#endif
