#include "cli/scoring/ranking.h"

#include <math.h>
#include <stdlib.h>

#include "cli/fail.h"
#include "cli/scoring/typed.h"

struct ranking ranking_new(int measure, bool is_of_points, size_t capacity)
{
    return (struct ranking){measure, is_of_points, 0, capacity,
                            allocate(capacity, sizeof(struct sample))};
}

void ranking_clear(struct ranking *ranking)
{
    for (size_t i = 0; i < ranking->count; i++)
        free(ranking->samples[i].typed);
    free(ranking->samples);
}

static bool is_worse(const struct sample *a, const struct sample *b, int measure)
{
    const double x = a->error[measure], y = b->error[measure];
    return x > y || (!(x < y) && a->line < b->line);
}

void ranking_add(struct ranking *ranking, const struct sample *sample)
{
    struct sample *list = ranking->samples;
    size_t place = ranking->count;
    while (place > 0 && is_worse(sample, &list[place - 1], ranking->measure))
        place--;
    if (place == ranking->capacity)
        return;
    for (size_t i = 0; ranking->is_of_points && i < ranking->count; i++) {
        if (!have_same_inputs(&list[i].point, &sample->point))
            continue;
        if (i < place)
            return;
        memmove(list + i, list + i + 1, (--ranking->count - i) * sizeof *list);
    }
    if (ranking->count == ranking->capacity)
        free(list[--ranking->count].typed);
    memmove(list + place + 1, list + place, (ranking->count++ - place) * sizeof *list);
    list[place] = *sample;
    if (sample->typed)
        list[place].typed = typed_copy(sample->typed->at);
}

double ranking_bar(const struct ranking *ranking)
{
    if (ranking->count < ranking->capacity)
        return 0;
    return ranking->count ? ranking->samples[ranking->count - 1].error[ranking->measure] : INFINITY;
}
