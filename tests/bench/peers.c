/* Loading a peer, and Algorithm 644 from the library that AMOS_LIBRARY names. */
#include <cylinder-amos.h>
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"
#include "support/builtins.h"

bool load_peer(const char *variable, const symbol *symbols, size_t count)
{
    const char *path = getenv(variable);
    void *library = path && *path ? dlopen(path, RTLD_LAZY) : NULL;
    for (size_t i = 0; i < count; i++) {
        void *address = library ? dlsym(library, symbols[i].name) : NULL;
        if (!address) {
            fprintf(stderr, "bench: skipping a peer: set %s to a shared library that has %s\n",
                    variable, symbols[i].name);
            return false;
        }
        memcpy(symbols[i].pointer, &address, sizeof address);
    }
    return true;
}

static __typeof__(zbesj_) *amos_plain[CYL_K + 1];
static __typeof__(zbesy_) *amos_y;
static __typeof__(zbesh_) *amos_h;

static bool load_amos(void)
{
    const symbol symbols[] = {{"zbesj_", &amos_plain[CYL_J]},
                              {"zbesi_", &amos_plain[CYL_I]},
                              {"zbesk_", &amos_plain[CYL_K]},
                              {"zbesy_", &amos_y},
                              {"zbesh_", &amos_h}};
    return load_peer("AMOS_LIBRARY", symbols, COUNT(symbols));
}

/* Computes n <= LONGEST_SEQUENCE orders, and returns the first. */
static cyl_complex amos(cyl_kind kind, double nu, cyl_complex z, int n)
{
    double re[LONGEST_SEQUENCE], im[LONGEST_SEQUENCE], work[2][LONGEST_SEQUENCE];
    const double x = creal(z), y = cimag(z);
    const int kode = 1, m = kind == CYL_H1 ? 1 : 2;
    int nz, ierr;
    re[0] = im[0] = 0;
    if (kind == CYL_Y)
        amos_y(&x, &y, &nu, &kode, &n, re, im, &nz, work[0], work[1], &ierr);
    else if (kind <= CYL_K)
        amos_plain[kind](&x, &y, &nu, &kode, &n, re, im, &nz, &ierr);
    else
        amos_h(&x, &y, &nu, &kode, &m, &n, re, im, &nz, &ierr);
    return __builtin_complex(re[0], im[0]);
}

/* AMOS takes no negative order, so its users reflect (DLMF 10.4.6 to 10.4.8, 10.27.2). */
static cyl_complex amos_of_any_order(cyl_kind kind, double nu, cyl_complex z)
{
    const cyl_complex f = amos(kind, fabs(nu), z, 1);
    if (nu >= 0 || kind == CYL_K)
        return f;
    if (nu == floor(nu))
        return kind != CYL_I && fmod(nu, 2) != 0 ? -f : f;
    const cyl_complex turn = cexp(-I * M_PI * nu);
    switch (kind) {
    case CYL_J: return creal(turn) * f - cimag(turn) * amos(CYL_Y, -nu, z, 1);
    case CYL_Y: return creal(turn) * f + cimag(turn) * amos(CYL_J, -nu, z, 1);
    case CYL_I: return f + M_2_PI * cimag(turn) * amos(CYL_K, -nu, z, 1);
    default: return f * (kind == CYL_H1 ? turn : conj(turn));
    }
}

static void run_amos_points(const batch *points)
{
    for (size_t i = 0; i < points->n; i++)
        points->out[i] = amos_of_any_order(points->kind, points->nu[i], points->z[i]);
}

static int sequence_length;

static void run_amos_sequences(const batch *points)
{
    for (size_t i = 0; i < points->n; i++)
        points->out[i] = amos(points->kind, points->nu[i], points->z[i], sequence_length);
}

runner *amos_points(void) { return load_amos() ? run_amos_points : NULL; }

runner *amos_sequences(int length)
{
    sequence_length = length;
    return load_amos() ? run_amos_sequences : NULL;
}
