#include "sheet/drawing.h"

void cnv_drawing_note_map(cnv_drawing *drawing, const cnv_map *map, const cnv_page *page, cnv_xy middle_mm)
{
    drawing->page_mm = page->size_mm;
    drawing->scale = map->scale;
    drawing->middle_mm = middle_mm;
    drawing->origin_mm = cnv_add(middle_mm, cnv_paper_point(&map->view.paper, (cnv_xy){0, 0}));
    drawing->map_mm = cnv_box_move(map->view.extent_mm, middle_mm);
    drawing->step = map->step;
}

void cnv_drawing_free(cnv_drawing *drawing)
{
    cnv_scene_clear(&drawing->scene);
    cnv_text_free(&drawing->title);
    cnv_text_free(&drawing->crs);
    cnv_drawn_features_free(&drawing->features);
    CNV_FREE(&drawing->bars);
}
