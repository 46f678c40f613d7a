#!/usr/bin/env bash
# Quiets the host for a measurement. It needs root; teardown_env.sh undoes it.
# Each old value is saved before it is changed. What cannot be applied is listed in results/env.log.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

mkdir -p results
touch "$SAVED"
: >results/env.log
trap scripts/teardown_env.sh EXIT
trap 'exit 130' INT TERM HUP

note() { printf '%s\t%s\t%s\n' "$@" >>results/env.log; }

# apply CONTROL VALUE FILE...
apply() {
  local control=$1 value=$2 file old found=false
  shift 2
  for file; do
    [[ -e $file ]] || continue
    found=true
    if ! old=$(cat "$file" 2>/dev/null); then
      note "$control" 'not applied' "cannot read $file"
      continue
    fi
    if [[ $old =~ \[(.*)\] ]]; then old=${BASH_REMATCH[1]}; fi # a menu, with the choice in brackets
    if [[ $old == "$value" ]]; then
      note "$control" 'already set' "$file"
      continue
    fi
    # After an earlier setup with no teardown, the first value saved is the host's own.
    grep -qF "$file"$'\t' "$SAVED" || printf '%s\t%s\n' "$file" "$old" >>"$SAVED"
    if echo "$value" 2>/dev/null >"$file"; then
      note "$control" applied "$file: $old -> $value"
    else
      note "$control" 'not applied' "cannot write $file"
    fi
  done
  $found || note "$control" 'not applied' 'this host has no such setting'
}

for core in ${CORES//,/ }; do
  apply governor performance "$CPUS/cpu$core/cpufreq/scaling_governor"
  apply c-states 1 "$CPUS/cpu$core"/cpuidle/state[1-9]*/disable
done
if [[ -e $CPUS/intel_pstate/no_turbo ]]; then
  apply turbo 1 "$CPUS/intel_pstate/no_turbo"
else
  apply turbo 0 "$CPUS/cpufreq/boost"
fi
# Huge pages only for the arm that asks for them.
apply huge-pages madvise "$ROOT/sys/kernel/mm/transparent_hugepage/enabled"
# The harness draws its own layout instead.
apply aslr 0 "$ROOT/proc/sys/kernel/randomize_va_space"

# The harness pins its threads; this pins interrupts elsewhere.
others=$(expand "$(cat "$CPUS/online" 2>/dev/null)" | grep -vxFf <(expand "$CORES") | paste -sd, || true)
if [[ -n $others ]]; then
  apply pinning "$others" "$ROOT"/proc/irq/*/smp_affinity_list
else
  note pinning 'not applied' 'no core is left for interrupts'
fi

trap - EXIT
skipped=$(awk -F'\t' '$2 == "not applied" && !seen[$1]++ { print $1 }' results/env.log | paste -sd' ')
say "host tuned${skipped:+, except: $skipped (see results/env.log)}"
