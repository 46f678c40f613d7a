#!/usr/bin/env bash
# Finds the contended cache lines of both arms, into results/c2c-ARM.txt.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

prepare_for_perf
for arm in treatment control; do
  if ! perf c2c record -o "results/c2c-$arm.data" -- "build/$arm" "${ARM_OPTIONS[@]}" >/dev/null; then
    say 'no c2c report: this host does not sample memory accesses (it needs PEBS, IBS or SPE)'
    exit 0
  fi
  perf c2c report --stdio --full-symbols -i "results/c2c-$arm.data" >"results/c2c-$arm.txt"
done
