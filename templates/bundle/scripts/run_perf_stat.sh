#!/usr/bin/env bash
# Counts each group of plan.json in both arms, into results/perf-stat-ARM-N.csv.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

prepare_for_perf
if ! is_planned_cpu; then
  say "the plan's hardware events are for $SKU, which this CPU is not; make the bundle again with the right --sku"
  EVENT_GROUPS=()
fi
# perf starts with its events off, and the harness switches them on for the timed phase.
gate=$(mktemp -d)
trap 'rm -r "$gate"' EXIT
mkfifo "$gate/control" "$gate/ack"
index=0
for events in "$SOFTWARE_EVENTS" ${TRACEPOINTS:+"$TRACEPOINTS"} "${EVENT_GROUPS[@]}"; do
  for arm in treatment control; do
    out=results/perf-stat-$arm-$index
    if ! perf stat -x ';' -o "$out.csv" --delay=-1 --control "fifo:$gate/control,$gate/ack" -e "$events" \
      -- "build/$arm" "${ARM_OPTIONS[@]}" --gate "$gate" >"$out.json" 2>"$gate/log"; then
      cause='perf failed'
    # perf exits with 0 when a signal ends its program, and then prints the program's name and the signal's.
    elif grep -q "^build/$arm: [A-Z]" "$gate/log" || [[ ! -s $out.json ]]; then
      cause='the arm was ended before it finished'
    else
      continue
    fi
    say "not counted in the $arm arm: $events ($cause; perf said: $(complaint <"$gate/log"))"
    rm -f "$out.csv" "$out.json"
  done
  index=$((index + 1))
done
if grep -qsE '[:/]u;' results/perf-stat-*.csv; then
  say 'counted in user space only, so without context switches. Fix: sudo sysctl kernel.perf_event_paranoid=1'
fi
say 'counts are in results/perf-stat-*.csv; read one with: hazlab profile FILE'
