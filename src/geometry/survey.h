/* A sample of the places in a view, from which steps, scale bars and the like are chosen. */
#ifndef CNV_GEOMETRY_SURVEY_H
#define CNV_GEOMETRY_SURVEY_H

#include "geometry/view.h"
#include "projection/distortion.h"

typedef struct {
    cnv_lonlat place;
    cnv_tissot tissot;
} cnv_station;

typedef struct {
    CNV_ARRAY(cnv_station) stations; /* evenly spread over the paper, and along the outline */
    size_t inner_count;              /* those first ones, which are not on the outline */
    cnv_station middle;              /* the one nearest to the middle of the map */
    double radius_rad;               /* all that is shown lies within this of it */
    cnv_window bounds;               /* and within this geographic window */
    double south_rad, north_rad;     /* the stations' extreme latitudes, or a pole that is shown */
} cnv_survey;

bool cnv_survey_take(cnv_survey *survey, const cnv_view *view);
void cnv_survey_free(cnv_survey *survey);

#endif
