# shellcheck shell=bash disable=SC2034
# Shared by the scripts here. They read these variables:
#   HAZLAB_CORES    the cores to measure on, such as 2,3 (default: chosen from the topology)
#   HAZLAB_SYSROOT  a scratch tree that stands in for /sys and /proc, to try the scripts without tuning the host
set -euo pipefail
export LC_ALL=C
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# shellcheck source-path=SCRIPTDIR source=settings.sh
. scripts/settings.sh

ROOT=${HAZLAB_SYSROOT:-}
CPUS=$ROOT/sys/devices/system/cpu
STATUS=$ROOT/proc/self/status
if [[ ! -e $STATUS ]]; then STATUS=/proc/self/status; fi
SAVED=results/env.saved

say() { printf '[hazlab] %s\n' "$*" >&2; }
die() {
  say "ERROR: $1"
  shift
  if (($#)); then printf '  %s\n' "$@" >&2; fi
  exit 2
}

# Prints "0-2,5" as one number a line.
expand() {
  local range
  for range in ${1//,/ }; do seq "${range%-*}" "${range#*-}"; done
}

# One CPU of each physical core, from the top down, since the low ones take the most interrupts.
# After the first come those on its node with another last-level cache: cheap transfers can hide contention.
choose_cores() {
  local cpu siblings cache node first_cache first_node rank seen=' '
  for cpu in $(expand "$(awk '/^Cpus_allowed_list/ { print $2 }' "$STATUS")" | sort -rn); do
    siblings=$(cat "$CPUS/cpu$cpu/topology/thread_siblings_list" 2>/dev/null || echo "$cpu")
    if [[ $seen == *" $siblings "* ]]; then continue; fi
    cache=$(cat "$CPUS/cpu$cpu/cache/index3/shared_cpu_list" 2>/dev/null || true)
    node=$(basename "$CPUS/cpu$cpu"/node*)
    if [[ $seen == ' ' ]]; then rank=0 first_cache=$cache first_node=$node
    elif [[ $node != "$first_node" ]]; then rank=3
    elif [[ $cache == "$first_cache" ]]; then rank=2
    else rank=1; fi
    seen+="$siblings "
    echo "$rank $cpu"
  done | sort -s -k1,1 | awk -v wanted="$THREADS" 'NR <= wanted { print $2 }'
}
CORES=$(if [[ -n ${HAZLAB_CORES:-} ]]; then expand "$HAZLAB_CORES"; else choose_cores; fi | paste -sd,)

# The harness's options for where to run: the cores, and a node with memory other than the first core's.
PLACEMENT=(--cores "$CORES")
for node in $(expand "$(cat "$ROOT/sys/devices/system/node/has_memory" 2>/dev/null)"); do
  if [[ ! -e $ROOT/sys/devices/system/node/node$node/cpu${CORES%%,*} ]]; then
    PLACEMENT+=(--remote-node "$node")
    break
  fi
done

# The larger of the batches that the two arms need; nothing if either cannot run here.
find_batch() {
  local arm report batch largest=1
  for arm in treatment control; do
    report=$("build/$arm" "${PLACEMENT[@]}" --samples 0) || die "the $arm arm failed"
    batch=$(sed -n 's/.*"batch":\([0-9]*\).*/\1/p' <<<"$report")
    if [[ -z $batch ]]; then
      say "$(sed -n 's/.*"status":"\(.*\)","reason":"\(.*\)".*/\1: \2/p' <<<"$report")"
      return
    fi
    if ((batch > largest)); then largest=$batch; fi
  done
  echo "$largest"
}

# The lock that `hazlab run` takes too. A script's children inherit it.
take_lock() {
  if [[ -n ${HAZLAB_LOCKED:-} ]]; then return; fi
  mkdir -p /tmp/hazlab.lock
  exec 9</tmp/hazlab.lock
  flock -n 9 || { say 'waiting for another measurement on this host' && flock 9; }
  export HAZLAB_LOCKED=1
}

# perf's own words from its standard error, on one line, without those that it prints as events are switched.
complaint() {
  awk 'NF && !/^Events (en|dis)abled$/ { $1 = $1; words = words (words ? " " : "") $0 }
    END { print words ? substr(words, 1, 300) : "nothing" }'
}

require_perf() {
  local paranoid log said='' without='Or do without counters: scripts/run_all.sh --timing-only'
  paranoid=$(cat "$ROOT/proc/sys/kernel/perf_event_paranoid" 2>/dev/null || echo 4)
  if ((paranoid > 1)) && (($(id -u) != 0)); then
    if command -v perf >/dev/null && ! log=$(perf stat -x ';' -e page-faults true 2>&1); then
      said="perf said: $(complaint <<<"$log")"
      grep -qiE 'paranoid|permission|not permitted|access to performance' <<<"$log" ||
        die "$said" 'Fix that, so that this runs: perf stat true' "$without"
    fi
    # At level 2 perf still counts in user space.
    if ((paranoid > 2)) || [[ -n $said ]]; then
      die "perf_event_paranoid=$paranoid (needs <=1 or root)" \
        'Fix: sudo sysctl kernel.perf_event_paranoid=1' \
        'Or run this script with sudo.' "$without" ${said:+"$said"}
    fi
  fi
  command -v perf >/dev/null || die 'perf is not installed' \
    'Fix: apt-get install linux-perf (Ubuntu: linux-tools-generic; Fedora: perf)' "$without"
}

# A raw event code counts something else on another CPU, without complaint.
is_planned_cpu() {
  local id
  id=$(awk -F'[ \t]*: ' '{ if (!($1 in v)) v[$1] = $2 } END {
    if ("CPU part" in v) printf "arm-%s-%s", v["CPU implementer"], v["CPU part"]
    else printf "%s-%d-%02X-%d", v["vendor_id"], v["cpu family"], v["model"], v["stepping"] }' "$ROOT/proc/cpuinfo")
  [[ $id =~ $SKU_ID ]]
}

# Sets ARM_OPTIONS for a run under perf, or ends the script if the arms cannot run here.
prepare_for_perf() {
  local batch
  require_perf
  take_lock
  scripts/build.sh
  batch=$(find_batch)
  if [[ -z $batch ]]; then exit 0; fi
  mkdir -p results
  ARM_OPTIONS=("${PLACEMENT[@]}" --batch "$batch" --samples 50000)
}
