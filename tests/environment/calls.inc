/* The calls of one precision. The file that includes this defines TYPED, COMPLEX and LENGTH. */

static void TYPED(single_points)(record *r)
{
    for (size_t i = 0; i < POINTS; i++) {
        const __auto_type order = TYPED(nu)[i];
        const COMPLEX at = TYPED(z)[i];
        COMPLEX values[] = {TYPED(cyl_j)(order, at),  TYPED(cyl_y)(order, at),
                            TYPED(cyl_i)(order, at),  TYPED(cyl_k)(order, at),
                            TYPED(cyl_h1)(order, at), TYPED(cyl_h2)(order, at),
                            TYPED(cyl_ai)(at),        TYPED(cyl_bi)(at)};
        NOTE(r, values);
        for (size_t f = 0; f < COUNT(flag_sets); f++) {
            for (size_t k = 0; k < COUNT(kinds); k++)
                note_number(r, TYPED(cyl_eval)(kinds[k], flag_sets[f], order, at, &values[k]));
            NOTE(r, values);
            note_number(r, TYPED(cyl_airy)(CYL_AI, flag_sets[f], at, values));
            NOTE(r, values[0]);
        }
    }
}

static void TYPED(real_calls)(record *r)
{
    __typeof__(*TYPED(nu)) x[POINTS], values[POINTS];
    cyl_status status[POINTS];
    for (size_t i = 0; i < POINTS; i++) {
        const __auto_type order = TYPED(nu)[i];
        x[i] = __real__ TYPED(z)[i];
        if (may_trap_on_return(i))
            continue;
        const __typeof__(order) plain[] = {
            TYPED(cyl_j_real)(order, x[i]), TYPED(cyl_y_real)(order, x[i]),
            TYPED(cyl_i_real)(order, x[i]), TYPED(cyl_k_real)(order, x[i]),
            TYPED(cyl_ai_real)(x[i]),       TYPED(cyl_bi_real)(x[i])};
        NOTE(r, plain);
    }
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (size_t f = 0; f < COUNT(flag_sets); f++) {
            note_number(r, TYPED(cyl_array_real)(kinds[k], flag_sets[f], POINTS, TYPED(nu),
                                                 (k + f) % 2, x, values, status));
            NOTE(r, values), NOTE(r, status);
            note_number(r, TYPED(cyl_eval_real)(kinds[k], flag_sets[f], 1, x[k + f], values));
            NOTE(r, values[0]);
        }
}

static void TYPED(arrays)(record *r)
{
    COMPLEX values[POINTS];
    cyl_status status[POINTS];
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (size_t f = 0; f < COUNT(flag_sets); f++) {
            note_number(r, TYPED(cyl_array)(kinds[k], flag_sets[f], POINTS, TYPED(nu), (k + f) % 2,
                                            TYPED(z), values, status));
            NOTE(r, values), NOTE(r, status);
        }
}

/* The arguments serve as orders too. */
static void TYPED(complex_orders)(record *r)
{
    COMPLEX values[POINTS];
    cyl_status status[POINTS];
    for (size_t k = 0; k < COUNT(kinds); k++) {
        const unsigned flags = flag_sets[k % COUNT(flag_sets)];
        note_number(r, TYPED(cyl_array_complex_order)(kinds[k], k % 2 ? flags : 0, POINTS - 1,
                                                      TYPED(z) + 1, 1, TYPED(z), values, status));
        status[POINTS - 1] = TYPED(cyl_eval_complex_order)(kinds[k], flags, TYPED(z)[k], TYPED(z)[9],
                                                           &values[POINTS - 1]);
        NOTE(r, values), NOTE(r, status);
    }
}

static void TYPED(sequences)(record *r)
{
    COMPLEX values[MEMBERS];
    cyl_status status[MEMBERS];
    for (size_t i = 0; i < POINTS; i++)
        for (size_t k = 0; k < COUNT(kinds); k++) {
            note_number(r, TYPED(cyl_sequence)(kinds[k], flag_sets[(i + k) % COUNT(flag_sets)],
                                               TYPED(nu)[i], TYPED(z)[i], MEMBERS, values, status));
            NOTE(r, values), NOTE(r, status);
        }
    static COMPLEX members[2][POINTS * MEMBERS];
    static cyl_status statuses[POINTS * MEMBERS];
    for (size_t k = 0; k < COUNT(kinds); k++) {
        note_number(r, TYPED(cyl_sequence_array)(kinds[k], 0, TYPED(nu)[k], MEMBERS, POINTS,
                                                 TYPED(z), members[0], members[1], statuses));
        NOTE(r, members), NOTE(r, statuses);
    }
}

static void TYPED(kelvin)(record *r)
{
    __typeof__(*TYPED(nu)) x[POINTS];
    COMPLEX values[POINTS];
    for (size_t i = 0; i < POINTS; i++)
        x[i] = __real__ TYPED(z)[i];
    for (unsigned k = 0; k < 4; k++) {
        note_number(r, TYPED(cyl_kelvin)(k % 2 ? CYL_K : CYL_J, k, POINTS, TYPED(nu), 1, x, values, NULL));
        NOTE(r, values);
    }
}

/* Early and late zeros, at ordinary, subnormal and special orders. */
static void TYPED(zeros)(record *r)
{
    __typeof__(*TYPED(nu)) values[2];
    for (size_t i = 0; i < POINTS; i++) {
        const cyl_kind kind = (cyl_kind)((i % 16 == 15 ? CYL_AI : CYL_J) + i / 16 % 2);
        note_number(r, TYPED(cyl_zeros)(kind, i % 3 ? 0 : CYL_DERIVATIVE, TYPED(nu)[i],
                                        i % 4 ? 40 : 1, 2, values));
        NOTE(r, values);
    }
}

static void TYPED(threads)(record *r)
{
    static COMPLEX values[LENGTH];
    for (unsigned count = 0; count <= 4; count += 4) {
        note_number(r, TYPED(cyl_array_parallel)(CYL_J, 0, LENGTH, TYPED(nu), 1, TYPED(z), values,
                                                 NULL, count));
        NOTE(r, values);
    }
}

#undef TYPED
#undef COMPLEX
#undef LENGTH
