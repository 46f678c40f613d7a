name: hazlab
description: Measures which of a static analyser's latency findings slow your program, and suggests the fixes on the pull request.
branding:
  icon: activity
  color: orange

# The settings have no defaults here, where they would override .github/hazlab.yml. src/settings/config.ts has them.
inputs:
  mode:
    description: "`auto` (from the event; the default), `collect`, `propose`, `plan`, `measure`, `workload`, `merge` or `command`."
  scan:
    description: "lshaz's JSON or SARIF, one source a line: a path or glob, `artifact:NAME[/GLOB]`, or a path committed in the pull request."
  baseline:
    description: A scan of the merge base, given like `scan`. Only findings that it lacks count.
  profile:
    description: perf output or a perf.data file of your program, given like `scan`. It ranks findings by heat.
  pmu-trace:
    description: A table of counters from production, given like `scan`. Its labels go into the store.
  github-token:
    description: The token for GitHub's API.
    default: ${{ github.token }}
  dry-run:
    description: "`true` writes the job summary and outputs, and nothing else."
  branch:
    description: Overrides the setting `branch`.
  workflow:
    description: Overrides the setting `workflow`.
  dispatch:
    description: Overrides the setting `dispatch`.
  rule:
    description: Overrides the setting `rule`.
  min-confidence:
    description: Overrides the setting `min-confidence`.
  sku:
    description: Overrides the setting `sku`.
  fail-on:
    description: Overrides the setting `fail-on`.
  pr:
    description: "`plan`: the pull request to measure, when started by hand."
  request:
    description: "`plan` and `merge`: the id of the request."
  shard:
    description: "`measure` and `workload`: this job's `matrix.shard`."
  cores:
    description: "`measure` and `workload`: the CPUs to use, such as `2,3`."
  collected:
    description: "`propose`: the scan job's `collected` output, in place of `scan`, `baseline`, `profile` and `pmu-trace`."
  results:
    description: "`merge`: the measuring job's outputs, as JSON."
  conclusion:
    description: "`merge` and `propose`: the `result` of the job that measured or scanned."

outputs:
  findings:
    description: How many findings are in scope and have a hypothesis.
  experiments:
    description: How many distinct experiments they need.
  confirmed:
    description: How many findings are confirmed.
  refuted:
    description: How many findings are refuted.
  suppressed:
    description: How many findings are suppressed.
  fixed:
    description: How many findings of the baseline are gone.
  unsound:
    description: "`true` if the scan may have missed findings."
  blocked:
    description: "`true` if the check fails."
  slower:
    description: How many workloads are slower than the merge base.
  comment-url:
    description: The address of the comment, if there is one.
  request:
    description: The id of the request in flight.
  collected:
    description: "`collect`: the files of the job that scanned, for the `propose` job."
  matrix:
    description: "`plan`: the measuring job's matrix."
  shards:
    description: "`plan`: how many jobs the matrix has."
  workload-matrix:
    description: "`plan`: the workload job's matrix."
  head:
    description: "`plan`: the commit to check out, if there are workloads to run."
  merge-base:
    description: "`plan`: the commit that the workloads compare `head` with."
  shard-0:
    description: "`measure`: job 0's results, where there are no artifacts."
  shard-1:
    description: "`measure`: job 1's results, where there are no artifacts."
  shard-2:
    description: "`measure`: job 2's results, where there are no artifacts."
  shard-3:
    description: "`measure`: job 3's results, where there are no artifacts."
  shard-4:
    description: "`measure`: job 4's results, where there are no artifacts."
  shard-5:
    description: "`measure`: job 5's results, where there are no artifacts."
  shard-6:
    description: "`measure`: job 6's results, where there are no artifacts."
  shard-7:
    description: "`measure`: job 7's results, where there are no artifacts."

runs:
  using: node24
  main: dist/action.js
