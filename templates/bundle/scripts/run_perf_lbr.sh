#!/usr/bin/env bash
# Samples the branch stacks of both arms, into results/branches-ARM.txt.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

prepare_for_perf
for arm in treatment control; do
  if ! log=$(perf record "${BRANCH_OPTIONS[@]}" -o "results/branches-$arm.data" -- "build/$arm" "${ARM_OPTIONS[@]}" 2>&1 >/dev/null); then
    say "no branch report, for which perf needs LBR or BRS. perf said: $(complaint <<<"$log")"
    exit 0
  fi
  perf script -F comm,tid,event,ip,sym,dso,brstacksym -i "results/branches-$arm.data" >"results/branches-$arm.txt"
done
