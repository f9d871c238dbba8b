#include "cli/cli.h"

static const cli_flag flags[] = {
    CLI_SET_FLAG,
    {"output", "FILE", "The PDF to write."},
    {0},
};

const cli_command cli_atlas = {
    .name = "atlas",
    .usage = "PLATE.ini... [options] -o FILE.pdf",
    .summary = "Bind plates, or a series of sheets, into one PDF.",
    .about = "--title names the atlas. Any other option of draw applies to every plate.\n",
    .examples =
        "  canevas atlas --series -p utm --region Uruguay --scale 1:2000000 --grid 50km -o uruguay.pdf\n",
    .flags = flags,
    .draws = true,
    .shown = "|series|projection|region|scale|grid|page|title|style|lang|",
    .run = cli_run_query,
};
