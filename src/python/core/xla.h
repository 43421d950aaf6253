/* The handler that JAX's compiled code calls, through XLA's foreign function interface.

   These are the few structures of that interface that it reads, in XLA's major version 0, within
   which their fields never move. They are declared here so that the package can be built before JAX
   is installed. tests/frameworks holds them against the header that jaxlib ships. */
#ifndef CYLX_PYTHON_XLA_H
#define CYLX_PYTHON_XLA_H

#include <stddef.h>
#include <stdint.h>

enum { XLA_MAJOR = 0, XLA_METADATA = 1, XLA_INVALID_ARGUMENT = 3, XLA_ARRAY_ATTRIBUTE = 1 };
enum { XLA_S64 = 5, XLA_F32 = 11, XLA_F64 = 12, XLA_C64 = 15, XLA_C128 = 18 };

typedef struct {
    size_t struct_size;
    void *extension_start;
    int major_version, minor_version;
} xla_version;

typedef struct {
    size_t struct_size;
    xla_version api_version;
    uint32_t traits;
} xla_metadata;

typedef struct xla_extension {
    size_t struct_size;
    int type;
    struct xla_extension *next;
    xla_metadata *metadata; /* if the type is XLA_METADATA */
} xla_extension;

typedef struct {
    size_t struct_size;
    void *extension_start;
    const char *message;
    int errc;
} xla_error_request;

typedef struct {
    size_t struct_size;
    void *extension_start;
    xla_version api_version;
    const void *internal_api;
    void *(*create_error)(xla_error_request *);
} xla_api;

typedef struct {
    size_t struct_size;
    void *extension_start;
    int dtype;
    void *data;
    int64_t rank, *dims;
} xla_buffer;

/* The arguments or the results. */
typedef struct {
    size_t struct_size;
    void *extension_start;
    int64_t size;
    int *types;
    xla_buffer **buffers;
} xla_buffers;

typedef struct {
    int dtype;
    size_t size;
    void *data;
} xla_array;

typedef struct {
    size_t struct_size;
    void *extension_start;
    int64_t size;
    int *types;
    void *names, **attrs;
} xla_attributes;

typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    const xla_api *api;
    void *ctx;
    int stage;
    xla_buffers args, rets;
    xla_attributes attrs;
} xla_call;

/* Calls fill_partials, whose words are the one attribute. Returns null, or XLA's error. */
void *handle_xla_call(xla_call *call);

#endif
