#!/usr/bin/env bash
# Compares the C interface with inkpass.abi, which describes it on x86-64.
#   abi.sh LIBRARY    the library must export the header's functions and nothing else, with the stored types
#   abi.sh --record   stores the header's interface. Only add functions, and fields at the ends of structs.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
library=$(realpath -- "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# A release build has no debug information, so the types come from empty functions with the header's declarations.
# The compiler holds the real ones to the same. Constants are described by a variable of each enum.
cp "$here/../../include/inkpass/inkpass.h" .
cpp -P inkpass.h | tr '\n' ' ' | tr ';' '\n' >declarations
{
  echo '#include "inkpass.h"'
  sed -n 's/^ *__attribute__((visibility("default")))\(.*\)/\1 {}/p' declarations
  echo 'enum constants {'
  grep -E '^ *enum' declarations | grep -oE 'INKPASS_\w+' | sed 's/.*/value_of_& = &,/'
  echo '} constants;'
} >described.c
gcc -g -w -shared -fPIC described.c -o described.so
describe() { abidw --no-corpus-path --no-comp-dir-path --no-show-locs --no-elf-needed --type-id-style hash described.so; }

if [[ $1 == --record ]]; then
  describe >"$here/inkpass.abi"
  exit
fi

exported() { nm -D --defined-only "$1" | awk '$3 != "constants" { print $3 }' | sort; }
diff <(exported described.so) <(exported "$library")
readelf -d "$library" | grep -F 'soname: [libinkpass_c.so.1]'
if [[ $(uname -m) == x86_64 ]]; then
  describe >now.abi
  abidiff --harmless "$here/inkpass.abi" now.abi
  # abidiff lets two constants swap their values.
  diff <(grep '<enumerator' "$here/inkpass.abi") <(grep '<enumerator' now.abi)
fi
