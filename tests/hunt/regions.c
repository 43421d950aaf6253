/* regions double|quad DEGREES: prints log10 |z|, log10 nu and the dispatcher's method for Y, on a
   grid along one ray.
   regions complex RE IM: prints x, y and the method for Y of that order, on a grid of z. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "generated/enums.h"
#include "hunt/point.h"

enum { CELLS = 400 };

/* The colours of regions.gp. */
static int shade_of(int method)
{
    static const int shades[KEY_FRAME] = {
        [BY_SERIES] = 1,    [BY_STIRLING_SERIES] = 1, [BY_TEMME] = 1, [BY_REFLECTION] = 2,
        [BY_FIT] = 3,       [BY_HANKEL] = 4,          [BY_DEBYE] = 5, [BY_OLVER] = 6,
        [BY_RECURRENCE] = 3};
    return shades[method];
}

static int print_plane(cyl_complex nu)
{
    for (int row = 0; row < CELLS; row++)
        for (int column = 0; column < CELLS; column++) {
            const double x = 200 * ((column + 0.5) / CELLS - 0.5);
            const double y = 200 * ((row + 0.5) / CELLS - 0.5);
            printf("%.4f %.4f %d\n", x, y,
                   shade_of(nonreal_route(CYL_Y, nu, x + I * y) % KEY_FRAME));
        }
    return fflush(stdout) != 0;
}

int main(int argc, char **argv)
{
    if (argc == 4 && strcmp(argv[1], "complex") == 0)
        return print_plane(strtod(argv[2], NULL) + I * strtod(argv[3], NULL));
    if (argc != 3) {
        (void)fputs("usage: regions double|quad DEGREES, or regions complex RE IM\n", stderr);
        return 2;
    }
    const double angle = strtod(argv[2], NULL) * M_PI / 180;
    point p = {.quad = strcmp(argv[1], "quad") == 0, .kind = CYL_Y};
    for (int row = 0; row < CELLS; row++)
        for (int column = 0; column < CELLS; column++) {
            const double log_size = -1 + 4.0 * (column + 0.5) / CELLS;
            const double log_order = -1 + 4.0 * (row + 0.5) / CELLS;
            p.nu = pow(10, log_order);
            p.x = pow(10, log_size) * cos(angle);
            p.y = pow(10, log_size) * sin(angle);
            printf("%.4f %.4f %d\n", log_size, log_order, shade_of(route_of(&p) % KEY_FRAME));
        }
    return fflush(stdout) != 0;
}
