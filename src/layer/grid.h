/* Rectangular grids: the plate's own, another system's, or the military one. */
#ifndef CNV_LAYER_GRID_H
#define CNV_LAYER_GRID_H

#include "layer/map.h"

/* Depends on the scale. Replaces the map's grid. */
bool cnv_trace_grid(cnv_map *map);
void cnv_forget_grid(cnv_map *map);
bool cnv_draw_grid(cnv_map *map, cnv_scene *scene);

/* In the margin, where the graticule's labels leave room. */
bool cnv_draw_grid_numbers(cnv_map *map, cnv_scene *scene);

/* For tracers: lists the lines at multiples of `step_m` across a box, still without their vertices. */
bool cnv_list_grid_lines(cnv_map *map, cnv_box box_m, double step_m);

/* mgrs.c */
bool cnv_trace_mgrs(cnv_map *map);
bool cnv_draw_mgrs_names(cnv_map *map, cnv_scene *scene);

#endif
