/* What every writer must do alike. */
#ifndef CNV_OUTPUT_MARKS_H
#define CNV_OUTPUT_MARKS_H

#define CNV_POINTS_PER_MM (72 / 25.4)

/* The halo's stroke, as a share of the type size. */
#define CNV_HALO_EM 0.22

#endif
