/* A page in memory, from its settings. */
#ifndef CNV_OUTPUT_PROOF_H
#define CNV_OUTPUT_PROOF_H

#include "settings/assignments.h"
#include "sheet/tiling.h"

/* A page with all that it borrows from. Holds pointers into itself: do not copy one. */
typedef struct {
    cnv_resolved resolved;
    cnv_word chosen_spec;
    cnv_studio studio;
    cnv_series series; /* empty unless the plate is one */
    cnv_drawing drawing;
} cnv_proof;

/* Close the proof even on failure. */
bool cnv_proof_open(cnv_proof *proof, const cnv_assignments *files, const cnv_assignments *direct,
                    cnv_diag *diag);

/* Draws whatever kind of page the settings describe. */
bool cnv_proof_draw(cnv_proof *proof);

/* What a list of contents calls it. */
bool cnv_proof_title(cnv_proof *proof, cnv_text *title);

void cnv_proof_close(cnv_proof *proof);

#endif
