#!/usr/bin/env bash
# Installs a build with ThreadSanitizer, and uses it as another program would. usage: installed.sh SOURCE FOLDER
set -euo pipefail
source=$1 prefix=$2/prefix flags="-O1 -g -fsanitize=thread"
cmake -S "$source" -B "$2/build" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS="$flags" -DCMAKE_INSTALL_LIBDIR=lib
cmake --build "$2/build" --parallel "$(nproc)"
rm -rf "$prefix" "$2/use"
cmake --install "$2/build" --prefix "$prefix"
mkdir "$2/use"
cd "$2/use"
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig LD_LIBRARY_PATH=$prefix/lib LOCPATH=$PWD

diff <(nm -D --defined-only "$prefix/lib/libcanevas.so.0" | awk '{print $3}' | sort) \
    <(grep -o 'CNV_PUBLIC [^(]*(' "$prefix/include/canevas.h" | grep -o 'cnv_[a-z_]*($' | tr -d '(' | sort)
grep -q '^.SH GRIDREF' "$prefix/share/man/man1/canevas.1"
# shellcheck source=/dev/null
source "$prefix/share/bash-completion/completions/canevas"
COMP_WORDS=(canevas draw -p mol) COMP_CWORD=3
_canevas "$prefix/bin/canevas"
[[ ${COMPREPLY[*]} == moll ]]

cmake -S "$source/samples/library" -B sample -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_C_FLAGS="$flags"
cmake --build sample
sample/plate
pdftotext plate.pdf - | grep Lambert

echo '{"type":"Polygon","coordinates":[[[-60.5,-30.5],[20.5,-10],[0,45.25],[-60.5,-30.5]]]}' >land.geojson
localedef -i es_AR -f UTF-8 ./es_AR.UTF-8
# shellcheck disable=SC2046,SC2086 # lists of options
cc $flags -pthread "$source/tests/api/threads.c" $(pkg-config --cflags --libs canevas) -o threads
TSAN_OPTIONS="suppressions=$source/tests/api/threads.supp" ./threads
