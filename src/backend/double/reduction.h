/* Payne and Hanek's reduction of a huge angle: only a window of the bits of 1 / (2 pi) matters. */
#ifndef CYLX_DOUBLE_REDUCTION_H
#define CYLX_DOUBLE_REDUCTION_H

typedef struct {
    double hi, lo;
} turn_fraction;

/* angle / (2 pi) modulo 1, within 2^-100, for finite |angle| >= 2^40; something finite otherwise.
 */
turn_fraction cylx_fraction_of_turn(double angle);

#endif
