/* Saying a projection in PROJ's words. */
#ifndef CNV_PROJECTION_PROJ_STRING_H
#define CNV_PROJECTION_PROJ_STRING_H

#include "projection/projection.h"

/* Appends the PROJ string that has the same coordinates; false, with nothing appended, if there is none.
   That of robin is PROJ's own curve through the same table. */
bool cnv_write_proj_string(cnv_text *out, const cnv_projection *projection);

#endif
