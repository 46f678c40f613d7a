import type { Sku } from '../../host/cpus.ts';
import type { Mechanism } from '../hazards/hazard.ts';

export interface PerfEvent {
  name: string;
  /** The encoding that needs no name table in perf. Absent for the kernel's generic events. */
  raw?: string;
  /** perf 6.1 does not know the name on this CPU, and one unknown name aborts the whole command. */
  rawOnly?: boolean;
  /** Only counters 0 to 3 can count it. */
  restricted?: boolean;
  /** It takes one of the two off-core response registers. */
  offcore?: boolean;
}

type Events = Partial<Record<Mechanism, PerfEvent[]>>;

const any = (name: string, raw?: string): PerfEvent => ({ name, raw });
const low = (name: string, raw: string): PerfEvent => ({ name, raw, restricted: true });
const code = (name: string, raw: string): PerfEvent => ({ name, raw, rawOnly: true });
const rfoHitm = (name: string, event: string): PerfEvent => ({
  ...low(name, `cpu/event=${event},umask=0x1,offcore_rsp=0x10003c0002/`),
  offcore: true,
});

const BASE: Events = { cycles: [any('cycles')], instructions: [any('instructions')] };

// No generic event counts transfers or indirect branches; these are the nearest that every vendor maps.
const GENERIC: Events = {
  ...BASE,
  lineTransfer: [any('L1-dcache-load-misses')],
  l1Miss: [any('L1-dcache-load-misses')],
  l2Miss: [any('cache-misses')],
  llcMiss: [any('cache-misses')],
  tlbWalk: [any('dTLB-load-misses')],
  indirectMiss: [any('branch-misses')],
  branchMiss: [any('branch-misses')],
  icacheMiss: [any('L1-icache-load-misses')],
  itlbWalk: [any('iTLB-load-misses')],
};

const REMOTE_HITM = low('mem_load_l3_miss_retired.remote_hitm', 'r4d3');
const XSNP_FWD = low('mem_load_l3_hit_retired.xsnp_fwd', 'r4d2');

const SKYLAKE: Events = {
  ...BASE,
  lineTransfer: [
    low('mem_load_l3_hit_retired.xsnp_hitm', 'r4d2'),
    REMOTE_HITM,
    rfoHitm('offcore_response.demand_rfo.l3_hit.hitm_other_core', '0xb7'),
  ],
  lockedOp: [low('mem_inst_retired.lock_loads', 'r21d0')],
  orderingClear: [any('machine_clears.memory_ordering', 'r2c3')],
  storeStall: [any('resource_stalls.sb', 'r8a2')],
  l1Miss: [low('mem_load_retired.l1_miss', 'r8d1')],
  l2Miss: [low('mem_load_retired.l2_miss', 'r10d1')],
  llcMiss: [low('mem_load_retired.l3_miss', 'r20d1')],
  tlbWalk: [low('dtlb_load_misses.walk_completed', 're08'), low('dtlb_store_misses.walk_completed', 're49')],
  indirectMiss: [code('br_misp_exec.indirect', 're489')],
  branchMiss: [any('br_misp_retired.conditional', 'r1c5')],
  icacheMiss: [low('icache_64b.iftag_miss', 'r283')],
  itlbWalk: [low('itlb_misses.walk_completed', 're85')],
  remoteDram: [low('mem_load_l3_miss_retired.remote_dram', 'r2d3')],
};

const ICELAKE: Events = {
  ...SKYLAKE,
  lineTransfer: [XSNP_FWD, REMOTE_HITM, rfoHitm('ocr.demand_rfo.l3_hit.snoop_hitm', '0xb7')],
  indirectMiss: [any('br_misp_retired.indirect', 'r80c5')],
  branchMiss: [any('br_misp_retired.cond', 'r11c5')],
};

const SAPPHIRE_RAPIDS: Events = {
  ...ICELAKE,
  lineTransfer: [XSNP_FWD, REMOTE_HITM, rfoHitm('ocr.demand_rfo.l3_hit.snoop_hitm', '0x2a')],
  tlbWalk: [low('dtlb_load_misses.walk_completed', 're12'), low('dtlb_store_misses.walk_completed', 're13')],
  icacheMiss: [low('l2_rqsts.all_code_rd', 're424')],
  itlbWalk: [low('itlb_misses.walk_completed', 're11')],
};

// AMD has no HITM event. Fills from another cache stand in, and include plain L3 hits.
const ZEN2: Events = {
  ...BASE,
  lineTransfer: [
    any('ls_refills_from_sys.ls_mabresp_lcl_cache', 'r243'),
    any('ls_refills_from_sys.ls_mabresp_rmt_cache', 'r1043'),
  ],
  lockedOp: [
    any('ls_locks.spec_lock_hi_spec', 'r825'),
    any('ls_locks.spec_lock_lo_spec', 'r425'),
    any('ls_locks.non_spec_lock', 'r225'),
  ],
  storeStall: [any('de_dis_dispatch_token_stalls1.store_queue_token_stall', 'r4ae')],
  l1Miss: [any('ls_mab_alloc.loads', 'r141')],
  l2Miss: [any('l2_cache_req_stat.ls_rd_blk_c', 'r864')],
  llcMiss: [any('ls_refills_from_sys.ls_mabresp_lcl_dram', 'r843')],
  tlbWalk: [any('l2_dtlb_misses', 'rf045')],
  indirectMiss: [any('ex_ret_brn_ind_misp', 'rca')],
  branchMiss: [any('ex_ret_cond_misp', 'rd2')],
  icacheMiss: [any('ic_cache_fill_l2', 'r82'), any('ic_cache_fill_sys', 'r83')],
  itlbWalk: [any('bp_l1_tlb_miss_l2_tlb_miss', 'rff85')],
  remoteDram: [any('ls_refills_from_sys.ls_mabresp_rmt_dram', 'r4043')],
};

const FILLS = 'ls_dmnd_fills_from_sys';

const ZEN3: Events = {
  ...ZEN2,
  lineTransfer: [
    any(`${FILLS}.int_cache`, 'r243'),
    any(`${FILLS}.ext_cache_local`, 'r443'),
    any(`${FILLS}.ext_cache_remote`, 'r1043'),
  ],
  storeStall: [any('de_dis_dispatch_token_stalls1.store_queue_rsrc_stall', 'r4ae')],
  l1Miss: [any('ls_mab_alloc.load_store_allocations', 'r3f41')],
  llcMiss: [any(`${FILLS}.mem_io_local`, 'r843')],
  branchMiss: [any('ex_ret_msprd_brnch_instr_dir_msmtch', 'r1000000c7')],
  icacheMiss: [any('ic_tag_hit_miss.instruction_cache_miss', 'r10000188e')],
  remoteDram: [any(`${FILLS}.mem_io_remote`, 'r4043')],
};

const ZEN4: Events = {
  ...ZEN3,
  lineTransfer: [
    code(`${FILLS}.local_ccx`, 'r243'),
    code(`${FILLS}.near_cache`, 'r443'),
    code(`${FILLS}.far_cache`, 'r1043'),
  ],
  // ls_locks.bus_lock is all that is left, and it reads 0 for aligned atomics.
  lockedOp: [],
  orderingClear: [code('resyncs_or_nc_redirects', 'r96')],
  l1Miss: [code(`${FILLS}.all`, 'rff43')],
  llcMiss: [code(`${FILLS}.dram_io_near`, 'r843')],
  tlbWalk: [code('ls_l1_d_tlb_miss.all_l2_miss', 'rf045')],
  itlbWalk: [code('bp_l1_tlb_miss_l2_tlb_miss.all', 'rf85')],
  remoteDram: [code(`${FILLS}.dram_io_far`, 'r4043')],
};

const ZEN5: Events = {
  ...ZEN4,
  orderingClear: [code('bp_redirects.resync', 'r19f')],
  storeStall: [code('de_dispatch_stall_cycle_dynamic_tokens_part1.store_queue_rsrc_stall', 'r4ae')],
  l2Miss: [code('l2_cache_req_stat.ls_rd_blk_c', 'r864')],
  indirectMiss: [code('ex_ret_brn_ind_misp', 'rca')],
  branchMiss: [code('ex_ret_msprd_brnch_instr_dir_msmtch', 'r1000000c7')],
  icacheMiss: [code('ic_tag_hit_miss.instruction_cache_miss', 'r10000188e')],
};

const NEOVERSE: Events = {
  ...BASE,
  lineTransfer: [code('l2d_cache_inval', 'r58'), code('l1d_cache_inval', 'r48')],
  // Exclusive pairs only: LSE atomics are not counted.
  lockedOp: [code('strex_spec', 'r6f'), code('strex_fail_spec', 'r6e')],
  l1Miss: [code('l1d_cache_refill', 'r3')],
  l2Miss: [code('l2d_cache_refill', 'r17')],
  llcMiss: [code('ll_cache_miss_rd', 'r37')],
  tlbWalk: [code('dtlb_walk', 'r34')],
  indirectMiss: [code('br_mis_pred_retired', 'r22')],
  branchMiss: [code('br_mis_pred_retired', 'r22')],
  icacheMiss: [code('l1i_cache_refill', 'r1')],
  itlbWalk: [code('itlb_walk', 'r35')],
  remoteDram: [code('remote_access', 'r31')],
};

/** Codes and counter limits are those of the Linux 6.12 event tables. */
export const EVENTS: Record<Sku, Events> = {
  generic: GENERIC,
  'skylake-sp': SKYLAKE,
  'icelake-sp': ICELAKE,
  'sapphire-rapids': SAPPHIRE_RAPIDS,
  zen2: ZEN2,
  zen3: ZEN3,
  zen4: ZEN4,
  zen5: ZEN5,
  'neoverse-n1': NEOVERSE,
  'neoverse-v1': NEOVERSE,
  'neoverse-v2': NEOVERSE,
};
