#include "geometry/arc.h"

const cnv_frame *cnv_lens_focus(cnv_lens *lens, const cnv_arc *arc)
{
    if (lens->source != arc->frame) {
        lens->source = arc->frame;
        lens->relative = cnv_frame_between(arc->frame, &lens->window->frame);
    }
    return &lens->relative;
}

double cnv_lens_point(cnv_lens *lens, const cnv_arc *arc, double t, cnv_latitude *lat)
{
    const cnv_window *window = lens->window;
    const cnv_lonlat at = cnv_arc_at(arc, t);
    if (arc->frame == &window->frame) {
        *lat = cnv_latitude_of(at.lat_rad);
        return at.lon_rad;
    }
    const cnv_vector vector = cnv_frame_rotate(cnv_lens_focus(lens, arc), cnv_vector_at(at));
    *lat = cnv_vector_latitude(vector);
    const double lon_rad = atan2(vector.y, vector.x);
    if (window->wraps)
        return lon_rad;
    if (lat->cos < 1.001 * CNV_POLE_CLEARANCE_RAD) /* on the map that last hair can be long */
        *lat = cnv_latitude_of(copysign(CNV_HALF_PI, lat->rad));
    /* The arc keeps to one side of the seam's great circle, so it is within a quarter turn of that side's
     * middle. */
    const double side_rad =
        window->west_rad + (arc->window_lon_rad < window->west_rad + CNV_PI ? 0.5 : 1.5) * CNV_PI;
    return cnv_clamp(cnv_unwrap(lon_rad, side_rad, CNV_TURN), window->west_rad, window->east_rad);
}
