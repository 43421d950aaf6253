/* libcylinder-mp against Arb, across its whole range: search [POINTS [SEED [FIRST]]].
   Without arguments it is a short run of cheap calls. Each point depends on its seed and its number
   alone, so `search 1 SEED NUMBER` repeats one. */
#define _XOPEN_SOURCE 700

#include <math.h>
#include <signal.h>
#include <stdio.h>

#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "mp/arb_reference.h"
#include "mp/regions.h"

enum { SHORT_RUN = 1350, LEAST_SAMPLE = 100 };

/* The verdicts, and then the refusals: those that the stated limits allow, and the others. They are
   exit statuses past FIRST_STATUS, which no sanitizer uses. */
enum { REFUSED = WRONG + 1, BROKEN_PROMISE, OUTCOMES, FIRST_STATUS = 100 };

/* The share of a region's points that Arb must confirm. It cannot prove a part exact, and at an
   extreme exponent it cannot see the side of a short number. */
static const double least_share[REGIONS] = {
    [ORDINARY] = 0.8,       [TINY_ARGUMENT] = 0.75,    [HUGE_ARGUMENT] = 0.6,
    [BESIDE_AN_AXIS] = 0.9, [CLOSED_FORM] = 0.6,       [TINY_ORDER] = 0.75,
    [LARGE_ORDER] = 0.6,    [EXTREME_EXPONENT] = 0.15, [HIGH_PRECISION] = 0.75};

/* Long inputs are cut short, since the point's number repeats them. */
static void print_input(const char *label, mpfr_srcptr x)
{
    mpfr_printf(mpfr_min_prec(x) > 128 ? "%s%.32Ra..." : "%s%Ra", label, x);
}

static void report(const char *what, const call *c, long number)
{
    printf("%s: point %ld, kind %d, flags %u", what, number, (int)c->at.kind, c->at.flags);
    print_input(", nu ", c->at.nu);
    print_input(", z ", mpc_realref(c->at.z));
    print_input(" ", mpc_imagref(c->at.z));
    printf(", bits %ld %ld, modes %d %d\n", (long)mpfr_get_prec(mpc_realref(c->out)),
           (long)mpfr_get_prec(mpc_imagref(c->out)), (int)MPC_RND_RE(c->rounding),
           (int)MPC_RND_IM(c->rounding));
    (void)fflush(stdout);
}

static double exponent_of(mpfr_srcptr x)
{
    return mpfr_zero_p(x) ? -INFINITY : (double)mpfr_get_exp(x);
}

/* The limits of docs/multiple-precision.md that the inputs show. */
static bool is_past_a_limit(const sample *s)
{
    const double e = fmax(exponent_of(mpc_realref(s->z)), exponent_of(mpc_imagref(s->z)));
    if (s->kind == CYL_AI || s->kind == CYL_BI)
        return e > 65536;
    return (s->flags & (CYL_RATIO | CYL_LOG)) &&
           (fabs(mpfr_get_d(s->nu, MPFR_RNDN)) + 2) * (65 - fmin(e, 0)) > 0x1p51;
}

static volatile sig_atomic_t outcome_without_arb;

static void give_up_on_arb(int signal_number)
{
    (void)signal_number;
    _exit(FIRST_STATUS + outcome_without_arb);
}

static void limit_arb(double seconds, int outcome)
{
    const struct itimerval timer = {
        .it_value = {(time_t)seconds, (suseconds_t)(fmod(seconds, 1) * 1e6)}};
    outcome_without_arb = outcome;
    (void)signal(SIGPROF, give_up_on_arb);
    setitimer(ITIMER_PROF, &timer, NULL);
}

/* A refusal breaks the promise if no limit explains it, and Arb rounds the value in its time. */
static int examine(call *c, bool thorough)
{
    answer a = {c->out, c->rounding, 0};
    const cyl_status status =
        cyl_eval_mpc(c->at.kind, c->at.flags, c->at.nu, c->at.z, c->out, c->rounding, &a.ternary);
    const bool refused = status == CYL_LIMIT;
    if (refused && is_past_a_limit(&c->at))
        return REFUSED;
    if (!refused && (mpfr_nan_p(mpc_realref(c->out)) || mpfr_nan_p(mpc_imagref(c->out))))
        return WRONG;
    const double length = (double)mpfr_get_prec(mpc_realref(c->out)) / 1e4;
    limit_arb((thorough ? 0.5 : 0.1) + length * sqrt(length), refused ? REFUSED : UNDECIDED);
    const opinion o = ask_arb(&c->at, 0, &a, status == CYL_POLE ? 2000 : thorough ? 200000 : 50000);
    if (refused)
        return o.verdict == CONFIRMED && !o.far_apart ? BROKEN_PROMISE : REFUSED;
    return (int)o.verdict;
}

/* In a process of its own, since Arb cannot be interrupted otherwise. A crash is a wrong answer. */
static int examine_apart(call *c, bool thorough)
{
    const pid_t child = fork();
    if (child == 0)
        _exit(FIRST_STATUS + examine(c, thorough));
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child) {
        perror("search");
        exit(2);
    }
    const int outcome = WIFEXITED(status) ? WEXITSTATUS(status) - FIRST_STATUS : -1;
    return outcome >= 0 && outcome < OUTCOMES ? outcome : WRONG;
}

static double seconds_spent(void)
{
    struct rusage use;
    getrusage(RUSAGE_CHILDREN, &use);
    return (double)(use.ru_utime.tv_sec + use.ru_stime.tv_sec) +
           1e-6 * (double)(use.ru_utime.tv_usec + use.ru_stime.tv_usec);
}

/* Prints a region's row, and says if it passes. */
static bool passes(region where, const long count[OUTCOMES], double seconds)
{
    long all = 0;
    for (int i = 0; i < OUTCOMES; i++)
        all += count[i];
    const bool enough =
        all < LEAST_SAMPLE || (double)count[CONFIRMED] >= least_share[where] * (double)all;
    printf("| %s | %ld%s | %ld | %ld | %ld | %ld | %ld | %.1f |\n", region_names[where],
           count[CONFIRMED], enough ? "" : ": too few", count[BRACKETED], count[UNDECIDED],
           count[REFUSED], count[BROKEN_PROMISE], count[WRONG], seconds);
    return enough && !count[WRONG] && !count[BROKEN_PROMISE];
}

static bool read_count(const char *text, long *out)
{
    char *end = NULL;
    *out = strtol(text, &end, 10);
    return end != text && !*end && *out >= 0 && *out < 1000000000;
}

int main(int argc, char **argv)
{
    const bool thorough = argc > 1;
    long points = SHORT_RUN, seed = 1, first = 0;
    if (argc > 4 || (argc > 1 && !read_count(argv[1], &points)) || points == 0 ||
        (argc > 2 && !read_count(argv[2], &seed)) || (argc > 3 && !read_count(argv[3], &first))) {
        (void)fputs("usage: search [POINTS [SEED [FIRST]]]\n", stderr);
        return 2;
    }
    /* Wide enough for every input, and within the limit of a result's exponent. */
    const mpfr_exp_t range = (mpfr_exp_t)fmin(0x1p51, (double)mpfr_get_emax_max() / 2);
    mpfr_set_emin(-range);
    mpfr_set_emax(range);
    long count[REGIONS][OUTCOMES] = {{0}}, confirmed = 0;
    double seconds[REGIONS] = {0};
    for (long number = first; number < first + points; number++) {
        const region where = (region)(number % REGIONS);
        uint64_t start = (uint64_t)seed << 32 | (uint64_t)number, random = random_bits(&start);
        call c;
        call_draw(&c, where, thorough, &random);
        const double before = seconds_spent();
        const int outcome = examine_apart(&c, thorough);
        seconds[where] += seconds_spent() - before;
        count[where][outcome]++;
        confirmed += outcome == CONFIRMED;
        if (outcome == WRONG || outcome == BROKEN_PROMISE)
            report(outcome == WRONG ? "wrong" : "refused within the limits", &c, number);
        else if (outcome == REFUSED && where != EXTREME_EXPONENT && !is_past_a_limit(&c.at))
            report("refused, and hard for Arb too", &c, number);
        call_clear(&c);
    }
    puts("| Region | Confirmed | Exact, within Arb's ball | Undecided by Arb | Refused | Refused "
         "within the limits | Wrong | Seconds |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: | "
         "---: |");
    bool passed = confirmed > 0;
    for (region where = 0; where < REGIONS; where++)
        passed &= passes(where, count[where], seconds[where]);
    mpfr_free_cache();
    return !passed;
}
