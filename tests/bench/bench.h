/* The benchmark. Each section prints Markdown tables, and each ratio comes from one race. */
#ifndef TESTS_BENCH_BENCH_H
#define TESTS_BENCH_BENCH_H

#include <cylinder.h>
#include <stdbool.h>
#include <stdint.h>

#include "config.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* workload.c: points to time. */

enum { KINDS = CYL_H2 + 1, WORKLOADS = 4 };

typedef struct {
    double nu;
    cyl_complex z;
} point;

typedef struct {
    const char *name;
    point (*draw)(uint64_t *seed, cyl_kind kind);
} workload;

typedef struct {
    cyl_kind kind;
    unsigned flags;
    size_t n;
    double *nu;
    cyl_complex *z, *out;
} batch;

extern const workload workloads[WORKLOADS];
extern const workload *const everyday;

const char *kind_name(cyl_kind kind);
cyl_complex random_direction(uint64_t *seed);
/* The axis along which the function oscillates, and has its turning point: 1 or i. */
cyl_complex oscillating_axis(cyl_kind kind);
/* Zeroed memory. Exits if there is none. */
void *allocate(size_t count, size_t size);
batch batch_new(cyl_kind kind, size_t n);
/* The same points in every run. */
batch batch_draw(const workload *source, cyl_kind kind, size_t n);
void batch_free(batch *points);

/* race.c: timing, and the contestants that several sections share. */

typedef void runner(const batch *points);

typedef struct {
    runner *run; /* NULL for a peer that is missing; its time is then NaN */
    const batch *points;
    double time; /* seconds per point */
} contestant;

double now(void);
/* Runs the contestants in turn, at least three times and for about `seconds`. Each keeps its
   shortest time. */
void race(contestant *field, size_t count, double seconds);
void run_eval(const batch *points);
void run_array(const batch *points);

/* table.c: Markdown. */

/* columns has the form "a | b | c". */
void print_heading(const char *title, const char *columns);
/* A cell with three significant digits, or a dash for NaN. */
void print_cell(double value);
/* A table with a row per workload and a column per kind. `duel` times Cylinder and a peer, and sets
   their seconds per point. */
typedef void duel(const batch *points, double *ours, double *theirs);
void print_duels(const char *title, duel *measure, size_t points);

/* peers.c: other libraries, loaded at run time. Each is NULL, with a message, if it is missing. */

typedef struct {
    const char *name;
    void *pointer; /* to the function pointer that receives it */
} symbol;

/* From the shared library that an environment variable names. */
bool load_peer(const char *variable, const symbol *symbols, size_t count);
runner *amos_points(void);
enum { LONGEST_SEQUENCE = 1000 };
/* The runner computes `length` orders at each point, until the next call. */
runner *amos_sequences(int length);

/* hardware.c: cyl_evalq on inputs lengthened to 113 bits, or NULL in a build without quad. */
runner *quad_points(void);
/* The same with CYL_QUICK, on the points of the last call of lengthen(). */
enum { MOST_LENGTHENED = 4096 };
void lengthen(const batch *points);
runner *quick_points(bool as_array);

/* reference.c */
void bench_reference(void);

/* The sections. */

void bench_eval(void);
void bench_array(void);
void bench_quad(void);
void bench_quick(void);
void bench_ladder(void);
void bench_arithmetic(void);
void bench_sequence(void);
void bench_sequence_array(void);
void bench_real(void);
void bench_ranges(void);
void bench_complex_order(void);
void bench_order_derivative(void);
void bench_derived(void);
void bench_zeros(void);
void bench_flat(void);
void bench_plan(void);
void bench_short(void);
void bench_length(void);
void bench_parallel(void);
void bench_stack(void);
void bench_slowest(void);
void bench_map(void);
void bench_rounded(void);
void bench_mp(void);
void bench_digits(void);
void bench_mp_sequence(void);
void bench_mp_order_derivative(void);

#endif
