#!/usr/bin/env bash
# Redraws the pictures of the docs and rewrites the pages that the program generates. Run by ./dev docs.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
PATH=$root/build:$PATH
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"
ln -s "$root/samples" samples

# A palette keeps the pictures small in the repository.
publish() {
    convert "$1" +dither -colors 255 -strip "PNG8:$root/docs/gallery/$1"
}

draw_gallery() {
    sed -n '/^```sh/,/^```$/{/^```/!p}' "$root/docs/gallery.md" | sed -E 's/ -o ([a-z0-9-]+)\.pdf$/ --dpi 110 -o \1.png/' | bash -e
    local picture
    for picture in *.png; do
        publish "$picture"
    done
}

draw_contact_sheet() {
    local name count=0
    mkdir contact
    for name in $(canevas list projections --format csv | sed 1d | cut -d, -f1); do
        canevas draw -p "$name" --page 170x170mm --dpi 60 -o "contact/$((100 + count++)).png" 2>/dev/null
    done
    montage contact/*.png -tile 6x -geometry +0+0 catalogue.png
    publish catalogue.png
}

write_settings() {
    cat <<'END'
# Settings

This page is the output of `canevas list settings`. The defaults are those before any style.
[Styles and plate files](styles.md) explains the kinds of value.

END
    canevas list settings --format markdown
}

mkdir -p "$root/docs/gallery"
draw_gallery
draw_contact_sheet
write_settings >"$root/docs/settings.md"
