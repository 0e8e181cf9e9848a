# shellcheck shell=bash
# What ci/faults and ci/test-nfs share. The caller sets `paramotopy` to the program.

: "${paramotopy:?}"

# Usage: cube_input SIDE      prints the input of the paper's cube
cube_input() {
  printf '%s\n' '1 1 2 0' 'x^6 + y^6 + z^6 - 1' z 0 {x,y}" -1.5 0 1.5 0 $1"
}

# Usage: audit RUN      prints what no fault may change: the counts, and which points have records
audit() {
  "$paramotopy" export "$1" --out - &&
    awk 'FNR > 2 && NF > 2 && / $/ && before ~ /^[0-9]+$/ { type = FILENAME; sub(/.*\//, "", type)
           sub(/[0-9]+$/, "", type); print type, before }
         { before = $0 }' "$1"/step2/DataCollected/c*/{real_finite_solutions,failed_paths}* | sort
}
