#!/usr/bin/env bash
# Times N pairs of fresh processes in coin-flip order, into results/pairs/, for `hazlab feedback` to judge.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

take_lock
# Afresh, since a file's age does not show what it was built from.
scripts/build.sh -B
batch=$(find_batch)
out=results/pairs
rm -rf "$out" results/{perf-stat,c2c,branches}-*
mkdir -p "$out/host"

# What the verdict must be filed under: this host, this compiler, and the sources as they are now.
cp -r src Makefile "$out"
${CXX:-$(command -v g++ || command -v clang++)} --version | sed -n 1p >"$out/compiler"
make -s flags >"$out/flags"
for file in "$ROOT"/proc/{cpuinfo,sys/kernel/osrelease} "$CPUS"/{smt/active,intel_pstate/no_turbo,cpufreq/boost} \
  "$CPUS"/cpu[0-9]*/{cpufreq/scaling_governor,topology/thread_siblings_list}; do
  if [[ -r $file ]]; then
    copy=$out/host${file#"$ROOT"}
    mkdir -p "${copy%/*}"
    cat "$file" >"$copy" || rm "$copy"
  fi
done

# Prints the arm's last line. Not through a pipe: its other end would start beside the arm, on a measured core.
run() {
  local output
  output=$("build/$1.$2" "${PLACEMENT[@]}" --batch "${batch:-0}" --samples "$MIN_SAMPLES" --seed "$3" --layout "$RANDOM") || return
  printf '%s\n' "${output##*$'\n'}"
}

printf '{"percentile":"%s","startedAt":%s}\n' "$PERCENTILE" "$(date +%s)" >"$out/run.json"
for ((pair = 0; pair < ${1:-40}; pair++)); do
  if ((RANDOM % 2)); then first=treatment second=control; else first=control second=treatment; fi
  seed=$RANDOM a=$((RANDOM % 4)) b=$((RANDOM % 4))
  one=$(run "$first" "$a" "$seed") || die "the $first arm failed"
  two=$(run "$second" "$b" "$seed") || die "the $second arm failed"
  printf '{"first":"%s","%s":{"layout":%s,"report":%s},"%s":{"layout":%s,"report":%s}}\n' \
    "$first" "$first" "$a" "$one" "$second" "$b" "$two" >>"$out/pairs.jsonl"
  if [[ -z $batch ]]; then break; fi
done
rm -f results/result.json
say "timed $(wc -l <"$out/pairs.jsonl") pairs on cores $CORES"
