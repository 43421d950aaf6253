#include "xla.h"

#include "partials.h"

static array array_of(const xla_buffer *buffer)
{
    const int type = buffer->dtype == XLA_F32    ? NPY_FLOAT
                     : buffer->dtype == XLA_F64  ? NPY_DOUBLE
                     : buffer->dtype == XLA_C64  ? NPY_CFLOAT
                     : buffer->dtype == XLA_C128 ? NPY_CDOUBLE
                                                 : NPY_NOTYPE;
    return (array){buffer->data, type, buffer->rank, buffer->dims, NULL};
}

/* Minor versions only add fields, so the caller's own will do. It refuses another major one. */
static void introduce(const xla_api *api, xla_metadata *metadata)
{
    const int minor = api ? api->api_version.minor_version : 1;
    metadata->api_version = (xla_version){sizeof(xla_version), NULL, XLA_MAJOR, minor};
    metadata->traits = 0;
}

static const char *run(const xla_call *call)
{
    if (call->args.size != 2 || call->rets.size > MOST_ARRAYS - 2 || call->attrs.size != 1 ||
        call->attrs.types[0] != XLA_ARRAY_ATTRIBUTE)
        return "cylinder: the call needs two operands and one attribute";
    const xla_array *words = call->attrs.attrs[0];
    if (words->dtype != XLA_S64)
        return "cylinder: the attribute must hold 64-bit integers";
    array arrays[MOST_ARRAYS] = {array_of(call->args.buffers[0]), array_of(call->args.buffers[1])};
    for (int64_t k = 0; k < call->rets.size; k++)
        arrays[2 + k] = array_of(call->rets.buffers[k]);
    return fill_partials(words->data, words->size, arrays, 2 + (size_t)call->rets.size);
}

void *handle_xla_call(xla_call *call)
{
    if (call->extension_start && call->extension_start->type == XLA_METADATA) {
        introduce(call->api, call->extension_start->metadata);
        return NULL;
    }
    xla_error_request refusal = {sizeof refusal, NULL, run(call), XLA_INVALID_ARGUMENT};
    return refusal.message ? call->api->create_error(&refusal) : NULL;
}
