#!/usr/bin/env bash
# Checks what the shared library exports and needs, and that the fuzzer drives all that it exports.
set -euo pipefail
library=$1
here=$(dirname "$0")

require_none() {
  [ -z "$2" ] || {
    printf '%s:\n%s\n' "$1" "$2" >&2
    exit 1
  }
}

symbols() { "${NM:-nm}" --dynamic --format=posix "$1" "$library" | sed 's/[@ ].*//' | sort; }

declared=$(sed -n 's/^PP_API .*\(pp_[a-z0-9_]*\)(.*/\1/p' "$here/../../../native/include/pickpath.h" | sort)
exported=$(symbols --defined-only)
needed=$("${READELF:-readelf}" --dynamic "$library" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p')
driven=$(grep -oh 'pp_[a-z0-9_]*(' "$here"/drive*.c | tr -d '(' | sort -u)

require_none "in only one of pickpath.h and the library" "$(comm -3 <(echo "$declared") <(echo "$exported"))"
require_none "not called by any driver in $here" "$(comm -23 <(echo "$declared") <(echo "$driven"))"
if [ "${CONCORDE:-}" = TRUE ]; then
  echo "imports not checked: with Concorde, they include those of the operator's LP solver"
  exit 0
fi
require_none "needed beyond the C runtime" "$(grep -vE '^(libc|libm|libpthread|ld-linux.*)\.so' <<<"$needed")"
require_none "newer than glibc 2.17, the oldest that is supported" "$("${READELF:-readelf}" --version-info "$library" |
  grep -oP 'Name: GLIBC_\K(?!2\.([0-9]|1[0-7])\b)\S+')"
require_none "ways to print or to end the host" "$(symbols --undefined-only |
  grep -E '^(_*(v?f?printf(_chk)?|f?puts|putchar|perror|exit|Exit|abort|assert_fail)|stdout|stderr)$')"
