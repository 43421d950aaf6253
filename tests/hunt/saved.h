/* Points with their references, one to a line, so that a slow reference is computed only once. */
#ifndef TESTS_HUNT_SAVED_H
#define TESTS_HUNT_SAVED_H

#include <stdio.h>

#include "hunt/reference.h"

/* A point's family is a place in the search's list. */
void save_point(FILE *file, int family, const point *p, const reference *r);
/* Returns whether the line is one that save_point() writes. */
bool read_point(const char *line, int *family, point *p, reference *r);

#endif
