#!/usr/bin/env bash
# Finds the contended cache lines of both arms, into results/c2c-ARM.txt.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

prepare_for_perf
record() { perf c2c record "$@" -o "results/c2c-$arm.data" -- "build/$arm" "${ARM_OPTIONS[@]}" >/dev/null; }
for arm in treatment control; do
  if log=$(record 2>&1); then :
  # On perf 6.1, AMD's IBS samples whole CPUs only.
  elif record -a 2>/dev/null; then
    say 'perf c2c could only watch the whole host, so it also saw other programs'
  else
    say "no c2c report, for which perf needs PEBS, IBS or SPE. perf said: $(complaint <<<"$log")"
    exit 0
  fi
  perf c2c report --stdio --full-symbols -i "results/c2c-$arm.data" >"results/c2c-$arm.txt"
done
