#include "base/maths.h"

#include <float.h>

double cnv_round_up(double value)
{
    const double power = pow(10, floor(log10(value))), mantissa = value / power * (1 - 1e-9);
    return power * (mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10);
}

double cnv_find_root(cnv_function *f, const void *context, double low, double high)
{
    return cnv_find_root_within(f, context, low, high, fabs(high - low) * DBL_EPSILON / 16);
}

/* False position, halving the weight of an end that sticks (the Illinois rule), with a bisection
   whenever three steps have not halved the bracket. */
double cnv_find_root_within(cnv_function *f, const void *context, double low, double high, double resolution)
{
    double old = low, latest = high;
    double f_old = f(context, old), f_latest = f(context, latest);
    if (f_old == 0 || f_latest == 0 || (f_old < 0) == (f_latest < 0))
        return fabs(f_old) <= fabs(f_latest) ? old : latest;

    double checked_width = fabs(high - low);
    for (int step = 1; step < 256 && fabs(latest - old) > resolution; step++) {
        double x = latest - f_latest * (latest - old) / (f_latest - f_old);
        if (step % 4 == 0) {
            if (fabs(latest - old) > checked_width / 2)
                x = NAN;
            checked_width = fabs(latest - old);
        }
        if (!((x - old) * (latest - x) > 0))
            x = (old + latest) / 2;
        if (x == old || x == latest)
            break;
        const double f_x = f(context, x);
        if (f_x == 0)
            return x;
        if ((f_x < 0) == (f_latest < 0)) {
            f_old /= 2;
        } else {
            old = latest;
            f_old = f_latest;
        }
        latest = x;
        f_latest = f_x;
    }
    return latest;
}
