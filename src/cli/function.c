#include "cli/function.h"

const char *const kind_names[] = {"J", "Y", "I", "K", "H1", "H2", [CYL_AI] = "Ai", "Bi"};

const struct form forms[FORMS] = {{CYL_SPHERICAL, "spherical"},
                                  {CYL_DERIVATIVE, "derivative"},
                                  {CYL_NORMALIZED, "normalized"},
                                  {CYL_SCALED, "scaled"},
                                  {CYL_RATIO, "ratio"},
                                  {CYL_LOG, "log"},
                                  {CYL_ORDER_DERIVATIVE, "order-derivative"},
                                  {CYL_QUICK, "quick"}};
