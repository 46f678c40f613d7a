#!/usr/bin/env bash
# Samples the branch stacks of both arms, into results/branches-ARM.txt.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

prepare_for_perf
for arm in treatment control; do
  if ! perf record "${BRANCH_OPTIONS[@]}" -o "results/branches-$arm.data" -- "build/$arm" "${ARM_OPTIONS[@]}" >/dev/null; then
    say 'no branch report: this host does not sample branch stacks (it needs LBR or BRS)'
    exit 0
  fi
  perf script -F comm,tid,event,ip,sym,dso,brstacksym -i "results/branches-$arm.data" >"results/branches-$arm.txt"
done
