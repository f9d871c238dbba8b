/* Joining pieces of lines end to end. */
#ifndef CNV_GEOMETRY_CHAIN_H
#define CNV_GEOMETRY_CHAIN_H

#include "geometry/polyline.h"

/* Appends the runs, joined wherever one ends within `gap` of where another starts. Specks are dropped. */
bool cnv_lines_chain(const cnv_lines *lines, double gap, cnv_lines *out);

#endif
