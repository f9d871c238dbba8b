/* Sheets of several panels. */
#include "support/plate.h"

START_TEST(sheets_of_any_size_are_legible)
{
    static const char *const names[] = {"moll", "ortho", "merc", "igh", "poly", "eck4"};
    static const size_t counts[] = {2, 3, 7, 24};
    for (size_t i = 0; i < CNV_COUNT(counts); i++) {
        cnv_text file = {0};
        cnv_text_add(&file, "[compare]\nprojections = sinu");
        for (size_t j = 1; j < counts[i]; j++)
            cnv_text_printf(&file, " | %s", names[j % CNV_COUNT(names)]);
        write_file("sheet.ini", file.items);
        cnv_text_free(&file);
        plate *p = draw("style=sheet.ini|land=none|lang=%s|scales=%s|%s", i % 2 ? "es" : "en",
                        i == 2 ? "fitted" : "common", i == 1 ? "shade=s" : "tissot=yes");
        expect_legible(p);
        ck_assert_uint_eq(count_texts(p, "headings", "sinu", NULL), i != 2);
        discard(p);
    }
}
END_TEST

SUITE(sheets_of_any_size_are_legible)
