#include "shared.h"

#define ADDRESS(name, parameters, arguments) name,

const shared_calls own_calls = {EACH_SHARED(ADDRESS)};
