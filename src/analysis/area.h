/* The part of the globe that the settings name, for drawing and for measuring. */
#ifndef CNV_ANALYSIS_AREA_H
#define CNV_ANALYSIS_AREA_H

#include "geometry/mask.h"
#include "projection/projection.h"
#include "settings/settings.h"

/* Holds pointers into itself: do not copy one. */
typedef struct {
    cnv_region region;
    cnv_window bounds;       /* geographic; the world for a cap, which goes with a projection's centre */
    cnv_window surroundings; /* for a country or a file: the bounds with a margin, to draw */
    cnv_place figure_at;     /* the place of a figure that has no region; else NAN */
    cnv_shapes shapes, land; /* empty unless the region is a country or a file, and unless only land counts */
    cnv_mask in_shapes, on_land;
} cnv_area;

/* Close it even on failure. */
bool cnv_area_open(cnv_area *area, const cnv_settings *settings, cnv_diag *diag);
void cnv_area_close(cnv_area *area);

/* Reads a SPEC for this area; a country or a file centres a projection that gives no centre. */
bool cnv_area_read_projection(const cnv_area *area, const char *spec, cnv_projection *projection,
                              cnv_diag *diag);

cnv_window cnv_area_window(const cnv_area *area, const cnv_projection *projection);

/* For a place that is known to be in the area's window. */
bool cnv_area_holds(const cnv_area *area, cnv_lonlat place);

/* Places on the area's edge, where a map's distortion is often greatest. */
typedef CNV_ARRAY(cnv_lonlat) cnv_places;
bool cnv_area_edge(const cnv_area *area, const cnv_window *window, size_t about, cnv_places *places);

/* A golden-ratio lattice over a window, with weights that add up to 1 over all of it. It is even by area,
   or with `towards_poles` even in latitude, which resolves what happens at the poles of the window's frame.
 */
typedef struct {
    cnv_window window;
    size_t count;
    bool towards_poles;
} cnv_lattice;

cnv_lonlat cnv_lattice_place(const cnv_lattice *lattice, size_t index, double *weight);

/* A lattice of which about `wanted` places fall in the area. */
cnv_lattice cnv_area_lattice(const cnv_area *area, const cnv_window *window, size_t wanted,
                             bool towards_poles);

#endif
