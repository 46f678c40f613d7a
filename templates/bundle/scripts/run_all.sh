#!/usr/bin/env bash
# Tunes the host, builds, times pairs of processes, counts events, and restores the host.
#
#   scripts/run_all.sh [--timing-only] [--no-tuning] [--pairs N]
#
# --timing-only needs neither perf nor root, and changes no setting of the host.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

counters=true tuning=true pairs=40
while (($#)); do
  case $1 in
    --timing-only) counters=false tuning=false ;;
    --no-tuning) tuning=false ;;
    --pairs)
      [[ ${2:-} =~ ^[1-9][0-9]{0,2}$ ]] || die "--pairs takes a number from 1 to 999, not '${2:-}'"
      pairs=$2
      shift
      ;;
    *) die "unknown option '$1'" 'Usage: scripts/run_all.sh [--timing-only] [--no-tuning] [--pairs N]' ;;
  esac
  shift
done
if $counters; then require_perf; fi

take_lock

if $tuning; then
  trap scripts/teardown_env.sh EXIT
  trap 'exit 130' INT TERM HUP
  scripts/setup_env.sh
fi
scripts/run_pairs.sh "$pairs"
if $counters; then
  for script in scripts/run_perf_*.sh; do "$script"; done
fi
say "done. For the verdict: hazlab feedback $(printf %q "$PWD") --calibration-store calibration.db"
