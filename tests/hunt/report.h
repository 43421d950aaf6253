/* What a search has found: the errors of each family, and the faults of each kind and form. */
#ifndef TESTS_HUNT_REPORT_H
#define TESTS_HUNT_REPORT_H

#include "hunt/aim.h"
#include "hunt/error.h"

typedef enum { NO_FAULT, WRONG_VALUE, WRONG_PART, WRONG_STATUS, OTHER_BITS, REFUSED } fault;
typedef enum { BY_ARB, BY_MP, BY_QUAD, NOT_JUDGED, JUDGES } judge;

typedef struct {
    point at;
    judge by;
    error error;
    fault fault;
} finding;

/* The points tried near the worst belong to no family. */
enum { CLIMBED = ALL_FAMILIES };

void note(int target, const finding *f);
/* Returns whether there was no fault, and enough was measured. */
bool report(const aim *a);

#endif
