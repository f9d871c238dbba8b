/* The manual stays true. */
#include "support/suite.h"

START_TEST(every_command_in_the_docs_runs)
{
    succeed("ln -s '%s/samples' samples && for page in '%s'/README.md '%s'/docs/*.md; do "
            "sed -n '/^```sh/,/^```$/{/^```/!p}' \"$page\" >>all.sh; done; test $(grep -c ^canevas all.sh) "
            "-gt 20 && sh -ex all.sh 2>log || { tail -5 log >&2; false; }",
            SOURCE_DIR, SOURCE_DIR, SOURCE_DIR);
}
END_TEST

START_TEST(the_style_and_plate_files_of_the_manual_draw)
{
    succeed(
        "awk '/^; [a-z]+[.]ini:/ {file = $2; sub(/:/, \"\", file)} /^```/ {file = \"\"} file {print >file}' "
        "'%s/docs/styles.md' && canevas draw chile.ini -o chile.svg && grep -q Chile chile.svg",
        SOURCE_DIR);
}
END_TEST

START_TEST(the_page_of_settings_is_current)
{
    succeed("canevas list settings --format markdown >table && grep '^|' '%s/docs/settings.md' | diff - "
            "table >&2",
            SOURCE_DIR);
}
END_TEST

START_TEST(every_projection_has_its_current_page)
{
    succeed("for name in $(canevas list projections --format csv | sed 1d | cut -d, -f1); do canevas list "
            "projections $name --format markdown >table && "
            "grep '^|' \"%s/docs/catalogue/$name.md\" | diff - table >&2 || exit 1; done",
            SOURCE_DIR);
}
END_TEST

SUITE(every_projection_has_its_current_page, every_command_in_the_docs_runs,
      the_style_and_plate_files_of_the_manual_draw, the_page_of_settings_is_current)
