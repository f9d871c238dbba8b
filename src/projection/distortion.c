#include "projection/distortion.h"

/* Below this share of the greatest scale, a quantity is what rounding left of zero. */
static double noise_of(const cnv_projection *projection)
{
    return projection->differentiate ? 2e-10 : 1e-14;
}

static double snap_angle(double angle_rad, double noise)
{
    return fabs(angle_rad) < noise ? 0 : cnv_degrees(angle_rad);
}

/* The frame's east as (east, north) on the ground. */
static cnv_xy frame_east(const cnv_frame *frame, const cnv_spot *spot)
{
    if (frame->upright)
        return (cnv_xy){1, 0};
    const cnv_vector east = cnv_east_at((cnv_lonlat){spot->lon_rad, 0});
    return (cnv_xy){cnv_vector_dot(east, cnv_frame_rotate(frame, cnv_east_at(spot->place))),
                    cnv_vector_dot(east, cnv_frame_rotate(frame, cnv_north_at(spot->place)))};
}

/* In the directions of the projection's frame. */
static cnv_image own_image(const cnv_projection *projection, const cnv_spot *spot)
{
    if (!projection->differentiate)
        return cnv_project_in_frame(projection, spot->patch, spot->lon_rad, spot->lat);
    cnv_image own = projection->differentiate(projection, spot->patch, spot->lon_rad, spot->lat);
    own.at = cnv_times(own.at, projection->earth.a_m);
    return own;
}

static cnv_image geographic_image(const cnv_projection *projection, const cnv_spot *spot, cnv_image own)
{
    const cnv_xy axis = frame_east(&projection->patches[spot->patch].frame, spot);
    return (cnv_image){own.at, cnv_step(cnv_times(own.east, axis.x), own.north, -axis.y),
                       cnv_step(cnv_times(own.east, axis.y), own.north, axis.x)};
}

/* A Jacobian is a turn and a reflection, of sizes (a + b)/2 and (a - b)/2. These are twice each. */
static cnv_xy turn_of(cnv_xy east, cnv_xy north)
{
    return (cnv_xy){east.x + north.y, east.y - north.x};
}

static cnv_xy reflection_of(cnv_xy east, cnv_xy north)
{
    return (cnv_xy){east.x - north.y, east.y + north.x};
}

cnv_xy cnv_semi_axes(cnv_xy east, cnv_xy north)
{
    const double a = (cnv_length(turn_of(east, north)) + cnv_length(reflection_of(east, north))) / 2;
    return (cnv_xy){a, fabs(cnv_cross(east, north)) / a};
}

/* Axes and area come from the frame's own directions, in which nothing large cancels. */
static cnv_tissot measure(const cnv_projection *projection, const cnv_spot *spot)
{
    const cnv_image own = own_image(projection, spot);
    const double noise = noise_of(projection);
    const cnv_xy turn = turn_of(own.east, own.north), reflection = reflection_of(own.east, own.north);
    const double sum = fmax(hypot(turn.x, turn.y), hypot(reflection.x, reflection.y));
    const double difference = fmin(hypot(turn.x, turn.y), hypot(reflection.x, reflection.y));
    const bool circle = difference <= (projection->differentiate ? 5 : 100) * noise * sum;
    cnv_tissot tissot = {.image = geographic_image(projection, spot, own)};
    const cnv_xy east = tissot.image.east, north = tissot.image.north;
    tissot.h = hypot(north.x, north.y);
    tissot.k = hypot(east.x, east.y);
    tissot.s = fabs(cnv_cross(own.east, own.north));
    tissot.a = (sum + difference) / 2;
    if (spot->lat.cos > noise && tissot.a < 1e3 && tissot.s < noise * tissot.a) { /* on a horizon */
        tissot.s = 0;
        tissot.h = tissot.h < noise * tissot.a ? 0 : tissot.h;
        tissot.k = tissot.k < noise * tissot.a ? 0 : tissot.k;
    }
    tissot.b = circle ? tissot.a : tissot.s / tissot.a;
    tissot.omega_deg = circle ? 0 : cnv_degrees(2 * atan2(difference, 2 * sqrt(tissot.s)));
    tissot.theta_deg =
        tissot.h == 0 || tissot.k == 0 ? NAN : cnv_degrees(atan2(tissot.s, cnv_dot(east, north)));
    const double major_rad = (atan2(turn.y, turn.x) + atan2(reflection.y, reflection.x)) / 2;
    const double bearing_deg = snap_angle(remainder(CNV_HALF_PI - major_rad, CNV_PI), noise);
    tissot.major_bearing_deg = circle ? NAN : bearing_deg < 0 ? bearing_deg + 180 : bearing_deg;
    tissot.convergence_deg = tissot.h == 0 ? NAN : snap_angle(atan2(-north.x, north.y), noise);
    return tissot;
}

/* Beside a pole each scale goes as a power of the distance to it; two values tell which. */
static double limit(double near, double nearer, double change)
{
    return nearer > near * (1 + change) ? INFINITY : nearer < near * (1 - change) ? 0 : nearer;
}

static cnv_tissot measure_beside(const cnv_projection *projection, cnv_spot spot, double distance_rad)
{
    spot.lat = (cnv_latitude){copysign(CNV_HALF_PI - distance_rad, spot.lat.rad),
                              spot.lat.sin * cos(distance_rad), sin(distance_rad)};
    return measure(projection, &spot);
}

static cnv_tissot measure_at_pole(const cnv_projection *projection, const cnv_spot *pole)
{
    /* Differences cannot come nearly as close as formulas can, but pass right over a regular pole. */
    const bool exact = !projection->differentiate;
    if (!exact && projection->patches[pole->patch].wraps)
        return measure(projection, pole);
    const double change = exact ? 1e-9 : 0.03;
    const cnv_tissot near = measure_beside(projection, *pole, exact ? 1e-36 : 2e-3);
    cnv_tissot tissot = measure_beside(projection, *pole, exact ? 1e-72 : 1e-4);
    tissot.image.at = cnv_project_in_frame(projection, pole->patch, pole->lon_rad, pole->lat).at;
    tissot.h = limit(near.h, tissot.h, change);
    tissot.k = limit(near.k, tissot.k, change);
    tissot.a = limit(near.a, tissot.a, change);
    tissot.b = limit(near.b, tissot.b, change);
    tissot.s = limit(near.s, tissot.s, change);
    if (!exact && tissot.omega_deg > 1 && (isinf(tissot.a) || tissot.b == 0) &&
        tissot.omega_deg > near.omega_deg + 0.1)
        tissot.omega_deg = 180;
    /* At the singular pole of a tilted frame these depend on the side from which one comes. */
    if (!projection->frame.upright && !projection->patches[pole->patch].wraps)
        tissot.h = tissot.k = tissot.theta_deg = tissot.convergence_deg = NAN;
    return tissot;
}

cnv_tissot cnv_tissot_at_spot(const cnv_projection *projection, const cnv_spot *spot)
{
    return spot->lat.cos == 0 ? measure_at_pole(projection, spot) : measure(projection, spot);
}

static bool locate_off_pole(const cnv_projection *projection, cnv_lonlat place, cnv_spot *spot)
{
    if (!cnv_locate(projection, place, spot))
        return false;
    spot->lat.cos = cnv_max(spot->lat.cos, 1e-9);
    return true;
}

bool cnv_image_at(const cnv_projection *projection, cnv_lonlat place, cnv_image *image)
{
    cnv_spot spot;
    if (!locate_off_pole(projection, place, &spot))
        return false;
    *image = geographic_image(projection, &spot, own_image(projection, &spot));
    return true;
}

bool cnv_axes_at(const cnv_projection *projection, cnv_lonlat place, cnv_xy *axes)
{
    cnv_spot spot;
    if (!locate_off_pole(projection, place, &spot))
        return false;
    const cnv_image own = own_image(projection, &spot);
    *axes = cnv_semi_axes(own.east, own.north);
    return true;
}

bool cnv_tissot_at(const cnv_projection *projection, cnv_lonlat place, cnv_tissot *tissot)
{
    cnv_spot spot;
    if (!cnv_locate(projection, place, &spot))
        return false;
    *tissot = cnv_tissot_at_spot(projection, &spot);
    return !isnan(tissot->image.at.x);
}
