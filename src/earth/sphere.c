#include "earth/sphere.h"

const cnv_frame cnv_geographic = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, true, 0};
const cnv_frame cnv_transverse_tilt = {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}, false, 0};

cnv_vector cnv_vector_at(cnv_lonlat at)
{
    const cnv_latitude lat = cnv_latitude_of(at.lat_rad);
    return (cnv_vector){lat.cos * cos(at.lon_rad), lat.cos * sin(at.lon_rad), lat.sin};
}

cnv_latitude cnv_vector_latitude(cnv_vector unit)
{
    const double from_axis = sqrt(unit.x * unit.x + unit.y * unit.y);
    return (cnv_latitude){atan2(unit.z, from_axis), unit.z, from_axis};
}

cnv_lonlat cnv_vector_lonlat(cnv_vector vector)
{
    return (cnv_lonlat){atan2(vector.y, vector.x), cnv_vector_latitude(vector).rad};
}

cnv_vector cnv_east_at(cnv_lonlat at)
{
    return (cnv_vector){-sin(at.lon_rad), cos(at.lon_rad), 0};
}

cnv_vector cnv_north_at(cnv_lonlat at)
{
    const cnv_latitude lat = cnv_latitude_of(at.lat_rad);
    return (cnv_vector){-lat.sin * cos(at.lon_rad), -lat.sin * sin(at.lon_rad), lat.cos};
}

double cnv_angular_distance(cnv_lonlat a, cnv_lonlat b)
{
    const cnv_frame about_a = cnv_frame_pole(a);
    return cnv_colatitude(cnv_vector_latitude(cnv_frame_rotate(&about_a, cnv_vector_at(b))));
}

cnv_frame cnv_frame_of_axes(cnv_vector x, cnv_vector y, cnv_vector z)
{
    const bool upright = z.z > 0 && fabs(z.x) + fabs(z.y) < 2e-15;
    return (cnv_frame){x, y, z, upright, upright ? atan2(x.y, x.x) : 0};
}

cnv_frame cnv_frame_meridian(double lon_rad)
{
    const cnv_lonlat origin = {lon_rad, 0};
    return (cnv_frame){cnv_vector_at(origin), cnv_east_at(origin), {0, 0, 1}, true, lon_rad};
}

cnv_frame cnv_frame_pole(cnv_lonlat pole)
{
    const cnv_vector north = cnv_north_at(pole);
    return cnv_frame_of_axes((cnv_vector){-north.x, -north.y, -north.z}, cnv_east_at(pole),
                             cnv_vector_at(pole));
}

cnv_frame cnv_frame_centre(cnv_lonlat centre, double roll_rad)
{
    const cnv_vector east = cnv_east_at(centre), north = cnv_north_at(centre);
    const cnv_xy roll = cnv_heading(roll_rad);
    return cnv_frame_of_axes(cnv_vector_at(centre), cnv_vector_combine(east, roll.x, north, -roll.y),
                             cnv_vector_combine(east, roll.y, north, roll.x));
}

static cnv_frame inverse(const cnv_frame *f)
{
    return (cnv_frame){{f->x.x, f->y.x, f->z.x},
                       {f->x.y, f->y.y, f->z.y},
                       {f->x.z, f->y.z, f->z.z},
                       f->upright,
                       -f->shift_rad};
}

cnv_frame cnv_frame_then(const cnv_frame *first, const cnv_frame *second)
{
    if (first->upright && second->upright)
        return cnv_frame_meridian(first->shift_rad + second->shift_rad);
    const cnv_frame back = inverse(first);
    return cnv_frame_of_axes(cnv_frame_rotate(&back, second->x), cnv_frame_rotate(&back, second->y),
                             cnv_frame_rotate(&back, second->z));
}

cnv_frame cnv_frame_between(const cnv_frame *from, const cnv_frame *to)
{
    if (from == to)
        return cnv_geographic;
    const cnv_frame back = inverse(from);
    return cnv_frame_then(&back, to);
}

cnv_lonlat cnv_frame_enter(const cnv_frame *frame, cnv_lonlat at)
{
    if (frame->upright)
        return (cnv_lonlat){at.lon_rad - frame->shift_rad, at.lat_rad};
    return cnv_vector_lonlat(cnv_frame_rotate(frame, cnv_vector_at(at)));
}

cnv_lonlat cnv_frame_leave(const cnv_frame *frame, cnv_lonlat at)
{
    const cnv_frame back = inverse(frame);
    return cnv_frame_enter(&back, at);
}
