/* The template, compiled for each instruction set. Arguments reach a kernel already checked. */
#ifndef CYLX_API_KERNELS_H
#define CYLX_API_KERNELS_H

#include <cylinder.h>

typedef cyl_status cylx_eval_kernel(cyl_kind kind, unsigned flags, double nu, cyl_complex z,
                                    cyl_complex *out);
typedef cyl_status cylx_array_kernel(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                                     size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                                     cyl_status *status);
typedef cyl_status cylx_sequence_kernel(cyl_kind kind, unsigned flags, double nu, cyl_complex z,
                                        size_t n, cyl_complex *out, cyl_status *status);

cylx_eval_kernel cylx_eval_baseline, cylx_eval_avx2, cylx_eval_avx512;
cylx_array_kernel cylx_array_baseline, cylx_array_avx2, cylx_array_avx512;
cylx_sequence_kernel cylx_sequence_baseline, cylx_sequence_avx2, cylx_sequence_avx512;

#if CYL_HAVE_QUAD
typedef cyl_status cylx_evalq_kernel(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z,
                                     cyl_complexq *out);
typedef cyl_status cylx_sequenceq_kernel(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z,
                                         size_t n, cyl_complexq *out, cyl_status *status);

cylx_evalq_kernel cylx_evalq_baseline, cylx_evalq_avx2;
cylx_sequenceq_kernel cylx_sequenceq_baseline, cylx_sequenceq_avx2;
#endif

typedef struct {
    const char *name;
    cylx_eval_kernel *eval;
    cylx_array_kernel *array;
    cylx_sequence_kernel *sequence;
#if CYL_HAVE_QUAD
    cylx_evalq_kernel *evalq;
    cylx_sequenceq_kernel *sequenceq;
#endif
} cylx_kernels;

/* The best that this processor runs and CYLINDER_ISA allows, chosen as the library is loaded. */
extern const cylx_kernels *cylx_chosen_kernels __attribute__((visibility("hidden")));

/* A kernel's name in the object being compiled, whose flags define CYLX_ISA. */
#ifndef CYLX_ISA
#define CYLX_ISA baseline
#endif
#define CYLX_JOIN(name, isa) cylx_##name##_##isa
#define CYLX_JOIN_EXPANDED(name, isa) CYLX_JOIN(name, isa)
#define KERNEL(name) CYLX_JOIN_EXPANDED(name, CYLX_ISA)

#endif
