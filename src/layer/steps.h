/* Round steps of angle. */
#ifndef CNV_LAYER_STEPS_H
#define CNV_LAYER_STEPS_H

#include "layer/map.h"

/* The round step nearest, in ratio, to what is wanted. */
double cnv_round_step(double wanted_deg, cnv_notation notation);

/* The next round step that is a whole multiple of `step_deg` and larger than `above_deg`. */
double cnv_coarser_step(double step_deg, double above_deg, cnv_notation notation);

/* The finest round step that divides `step_deg` and is at least `least_deg`; else `step_deg`. */
double cnv_finer_step(double step_deg, double least_deg, cnv_notation notation);

static inline bool cnv_is_multiple(double angle_deg, double step_deg)
{
    return fabs(remainder(angle_deg, step_deg)) < 1e-6 * step_deg;
}

/* The steps that suit the map at its scale. */
cnv_spacing cnv_automatic_spacing(const cnv_map *map);

/* Paper length of a degree of longitude and of latitude in the middle of the map. */
cnv_xy cnv_middle_degree_mm(const cnv_map *map);

/* The multiples of the step that the map may show: longitudes above -180° and up to 180°, each once. */
bool cnv_list_multiples(const cnv_map *map, cnv_axis axis, double step_deg, const char *what,
                        cnv_numbers *angles_deg);

#endif
