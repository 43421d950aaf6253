/* The command `cylinder`. docs/command.md is its manual. */
#include <stdlib.h>
#include <string.h>

#include "cli/fail.h"
#include "cli/files.h"
#include "cli/options.h"
#include "cli/workers.h"
#include "config.h"

#ifdef HAVE_MP
#include <mpc.h>
#endif

static const char help[] =
    "Usage: cylinder eval FUNCTION NU Z          print one value, as a+bi\n"
    "       cylinder eval FUNCTION --input FILE  rows 'nu x y' give 'nu x y re im status'\n"
    "       cylinder zeros FUNCTION NU           print real zeros of J, Y, Ai or Bi\n"
    "       cylinder check FUNCTION FILE         score results, in rows 'nu x y re im'\n"
    "       cylinder audit FUNCTION --library FILE --symbol NAME --call SIGNATURE\n"
    "                                            search a compiled function for its worst inputs\n"
    "       cylinder sweep FUNCTION              score this library on random points\n"
    "       cylinder merge SHARD...              report on a run that was made in shards\n"
    "       cylinder --help | --version\n"
    "\n"
    "FUNCTION is J, Y, I, K, H1 or H2; or Ai or Bi, which take no order. NU may be complex.\n"
    "Numbers look like 2.5, -1e-8, 1/3, 0x1.8p3, 3+4i or -2-0i. FILE may be - for stdin.\n"
    "Real rows may be 'nu x' for eval and 'nu x f' for check. A header may name the columns,\n"
    "and one such as 'x J0 J1' gives their orders.\n"
    "\n"
    "The function (forms combine, and apply in this order):\n"
    "  --spherical      sqrt(pi/2z) times the function of order nu + 1/2\n"
    "  --derivative     the derivative in z\n"
    "  --normalized     J, I or K over its leading term, which is 1 at z = 0\n"
    "  --scaled         without its exponential growth or decay\n"
    "  --ratio          the value at order nu + 1 over the value at order nu\n"
    "  --log            the principal logarithm\n"
    "  --order-derivative  the derivative of all that in a real order\n"
    "  --quad           in quad precision instead of double\n"
    "  --quick          in quad, to 28 digits and faster; eps is then 2^-100\n"
    "eval and zeros:\n"
    "  --round MODE     correctly rounded: nearest, up, down or zero\n"
    "  --float          in single precision, correctly rounded\n"
    "  --long-double    in long double, correctly rounded\n"
    "  --digits N       N correct digits, at exactly the numbers typed\n"
    "  --bits N         the same with N bits\n"
    "  --hex            exact hexadecimal output, such as 0x1.8p+3\n"
    "eval:\n"
    "  --inputs TYPE    with --digits or --bits, first round the inputs to the type that a\n"
    "                   program dumped: float, double, long-double or quad\n"
    "  --count N        a row for each of the orders NU, NU + 1, ..., NU + N - 1\n"
    "zeros (its forms are --spherical and --derivative):\n"
    "  --first K        start at zero number K; the origin is never counted (1)\n"
    "  --count N        how many zeros, one on each line (1)\n"
    "check, audit, sweep and merge:\n"
    "  --tolerance EPS  the error allowed, in eps of the amplitude (16; 64 for d/dnu)\n"
    "  --worst N        how many rows to list for each kind of failure (5)\n"
    "  --json           report as JSON\n"
    "  --plot FILE      draw maps of the error with gnuplot: .png, .svg or .pdf\n"
    "  --title TEXT     the title of the maps\n"
    "check and audit:\n"
    "  --ulps N         the verdict is on each part, in units in its last place\n"
    "  --round MODE     the results should be correctly rounded that way\n"
    "  --float, --long-double  the format of the inputs and results\n"
    "  --oracle         give every row to the oracle, and none to cheaper arithmetic\n"
    "check:\n"
    "  --bits N         the results have N bits, at exactly the inputs typed\n"
    "  --inputs TYPE    with --bits, first round the inputs to a type, or to 'bits'\n"
    "audit:\n"
    "  --library FILE   a shared library, such as libm.so.6 or ./mine.so\n"
    "  --symbol NAME    the function in it\n"
    "  --call SIGNATURE x, n,x (an int order), nu,x, or with z for C's complex; '&nu,&x' and\n"
    "                   the like for Fortran's references\n"
    "  --order NU       the one order; or --orders LOW:HIGH (0:100)\n"
    "  --range LOW:HIGH of x, or of |z| (all numbers)\n"
    "  --exhaustive     every float in the range\n"
    "  --timeout S      the seconds after which a call has hung (2)\n"
    "  --output FILE    save the worst inputs with their right values, for check\n"
    "sweep:\n"
    "  --orders WHICH   positive (the default), negative, both or complex\n"
    "audit and sweep:\n"
    "  --points N       how many points (for a sweep 280000; an audit takes under a minute)\n"
    "  --seed N         which points (1)\n"
    "  --shard I/N      run share I of N, from 1, and write it out for merge\n"
    "Files and threads:\n"
    "  --order NU       the order of every row of an input file, which then has no nu\n"
    "  --output FILE    write to FILE, which is replaced only when the run is complete\n"
    "  --decimal MARK   point or comma, for an input file that leaves it in doubt\n"
    "  --threads N      how many threads (every CPU granted)\n"
    "\n"
    "Examples:\n"
    "  cylinder eval J 2.5 3+4i\n"
    "  cylinder eval K 2i 1\n"
    "  cylinder eval Y 1/3 0.1 --digits 100\n"
    "  cylinder eval J 0 2.5 --float --round up --hex\n"
    "  cylinder zeros J 2.5 --count 10\n"
    "  cylinder check K results.csv --scaled --plot errors.png\n"
    "  cylinder audit J --library libm.so.6 --symbol j0f --float --call x --order 0 --ulps 9\n"
    "\n"
    "Exit status: 0 success, 1 beyond the tolerance or a limit, 2 bad input or a failed write.\n";

static void print_version(FILE *out)
{
    fprintf(out, "cylinder %s\ninstruction set: %s\nquad precision: %s\n", cyl_version(), cyl_isa(),
            CYL_HAVE_QUAD ? "yes" : "no");
#ifdef HAVE_MP
    fprintf(out, "multiple precision: MPFR %s, MPC %s\n", mpfr_get_version(), mpc_get_version());
#else
    fputs("multiple precision: no\n", out);
#endif
}

/* Answers --help or --version, wherever it stands. */
static bool inform(int argc, char **argv)
{
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++) {
        const bool wants_help = strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0 ||
                                (i == 1 && strcmp(argv[i], "help") == 0);
        if (!wants_help && strcmp(argv[i], "--version") != 0)
            continue;
        const struct output out = output_open(NULL);
        if (wants_help)
            fputs(help, out.file);
        else
            print_version(out.file);
        output_commit(out);
        return true;
    }
    return false;
}

static int run(const struct options *options)
{
    switch (options->command) {
    case EVAL: return command_eval(options);
    case ZEROS: return command_zeros(options);
#ifdef HAVE_MP
    case CHECK: return command_check(options);
    case AUDIT: return command_audit(options);
    case SWEEP: return command_sweep(options);
    default: return command_merge(options);
#else
    default:
        fail("check, audit, sweep and merge need the oracle, and this build was made without MPFR");
#endif
    }
}

struct invocation {
    struct options options;
    int status;
};

static void invoke(void *context)
{
    struct invocation *invocation = context;
    invocation->status = run(&invocation->options);
}

int main(int argc, char **argv)
{
    struct invocation invocation;
    if (inform(argc, argv))
        return EXIT_SUCCESS;
    options_parse(&invocation.options, argc, argv);
    workers_run_main(invoke, &invocation);
    progress_erase();
    return invocation.status;
}
