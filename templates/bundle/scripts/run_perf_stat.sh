#!/usr/bin/env bash
# Counts each group of plan.json in both arms, into results/perf-stat-ARM-N.csv.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

prepare_for_perf
if ! is_planned_cpu; then
  say "the plan's hardware events are for $SKU, which this CPU is not; make the bundle again with the right --sku"
  EVENT_GROUPS=()
fi
index=0
for events in "$SOFTWARE_EVENTS" ${TRACEPOINTS:+"$TRACEPOINTS"} "${EVENT_GROUPS[@]}"; do
  for arm in treatment control; do
    out=results/perf-stat-$arm-$index.csv
    if ! perf stat -x ';' -o "$out" -e "$events" -- "build/$arm" "${ARM_OPTIONS[@]}" >/dev/null; then
      say "not counted in the $arm arm: $events"
      rm -f "$out"
    fi
  done
  index=$((index + 1))
done
say 'counts are in results/perf-stat-*.csv; read one with: hazlab profile FILE'
