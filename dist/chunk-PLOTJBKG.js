import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var any=(name,raw)=>({name,raw}),low=(name,raw)=>({name,raw,restricted:!0}),code=(name,raw)=>({name,raw,rawOnly:!0}),rfoHitm=(name,event)=>({...low(name,`cpu/event=${event},umask=0x1,offcore_rsp=0x100\
03c0002/`),offcore:!0}),BASE={cycles:[any("cycles")],instructions:[any("instructions")]},GENERIC={...BASE,lineTransfer:[any("L1-dcache-load-misses")],l1Miss:[any("L1-dcache-load-misses")],l2Miss:[any(
"cache-misses")],llcMiss:[any("cache-misses")],tlbWalk:[any("dTLB-load-misses")],indirectMiss:[any("branch-misses")],branchMiss:[any("branch-misses")],icacheMiss:[any("L1-icache-load-misses")],itlbWalk:[
any("iTLB-load-misses")]},REMOTE_HITM=low("mem_load_l3_miss_retired.remote_hitm","r4d3"),XSNP_FWD=low("mem_load_l3_hit_retired.xsnp_fwd","r4d2"),SKYLAKE={...BASE,lineTransfer:[low("mem_load_l3_hit_ret\
ired.xsnp_hitm","r4d2"),REMOTE_HITM,rfoHitm("offcore_response.demand_rfo.l3_hit.hitm_other_core","0xb7")],lockedOp:[low("mem_inst_retired.lock_loads","r21d0")],orderingClear:[any("machine_clears.memor\
y_ordering","r2c3")],storeStall:[any("resource_stalls.sb","r8a2")],l1Miss:[low("mem_load_retired.l1_miss","r8d1")],l2Miss:[low("mem_load_retired.l2_miss","r10d1")],llcMiss:[low("mem_load_retired.l3_mi\
ss","r20d1")],tlbWalk:[low("dtlb_load_misses.walk_completed","re08"),low("dtlb_store_misses.walk_completed","re49")],indirectMiss:[code("br_misp_exec.indirect","re489")],branchMiss:[any("br_misp_retir\
ed.conditional","r1c5")],icacheMiss:[low("icache_64b.iftag_miss","r283")],itlbWalk:[low("itlb_misses.walk_completed","re85")],remoteDram:[low("mem_load_l3_miss_retired.remote_dram","r2d3")]},ICELAKE={
...SKYLAKE,lineTransfer:[XSNP_FWD,REMOTE_HITM,rfoHitm("ocr.demand_rfo.l3_hit.snoop_hitm","0xb7")],indirectMiss:[any("br_misp_retired.indirect","r80c5")],branchMiss:[any("br_misp_retired.cond","r11c5")]},
SAPPHIRE_RAPIDS={...ICELAKE,lineTransfer:[XSNP_FWD,REMOTE_HITM,rfoHitm("ocr.demand_rfo.l3_hit.snoop_hitm","0x2a")],tlbWalk:[low("dtlb_load_misses.walk_completed","re12"),low("dtlb_store_misses.walk_co\
mpleted","re13")],icacheMiss:[low("l2_rqsts.all_code_rd","re424")],itlbWalk:[low("itlb_misses.walk_completed","re11")]},ZEN2={...BASE,lineTransfer:[any("ls_refills_from_sys.ls_mabresp_lcl_cache","r243"),
any("ls_refills_from_sys.ls_mabresp_rmt_cache","r1043")],lockedOp:[any("ls_locks.spec_lock_hi_spec","r825"),any("ls_locks.spec_lock_lo_spec","r425"),any("ls_locks.non_spec_lock","r225")],storeStall:[any(
"de_dis_dispatch_token_stalls1.store_queue_token_stall","r4ae")],l1Miss:[any("ls_mab_alloc.loads","r141")],l2Miss:[any("l2_cache_req_stat.ls_rd_blk_c","r864")],llcMiss:[any("ls_refills_from_sys.ls_mab\
resp_lcl_dram","r843")],tlbWalk:[any("l2_dtlb_misses","rf045")],indirectMiss:[any("ex_ret_brn_ind_misp","rca")],branchMiss:[any("ex_ret_cond_misp","rd2")],icacheMiss:[any("ic_cache_fill_l2","r82"),any(
"ic_cache_fill_sys","r83")],itlbWalk:[any("bp_l1_tlb_miss_l2_tlb_miss","rff85")],remoteDram:[any("ls_refills_from_sys.ls_mabresp_rmt_dram","r4043")]},FILLS="ls_dmnd_fills_from_sys",ZEN3={...ZEN2,lineTransfer:[
any(`${FILLS}.int_cache`,"r243"),any(`${FILLS}.ext_cache_local`,"r443"),any(`${FILLS}.ext_cache_remote`,"r1043")],storeStall:[any("de_dis_dispatch_token_stalls1.store_queue_rsrc_stall","r4ae")],l1Miss:[
any("ls_mab_alloc.load_store_allocations","r3f41")],llcMiss:[any(`${FILLS}.mem_io_local`,"r843")],branchMiss:[any("ex_ret_msprd_brnch_instr_dir_msmtch","r1000000c7")],icacheMiss:[any("ic_tag_hit_miss.\
instruction_cache_miss","r10000188e")],remoteDram:[any(`${FILLS}.mem_io_remote`,"r4043")]},ZEN4={...ZEN3,lineTransfer:[code(`${FILLS}.local_ccx`,"r243"),code(`${FILLS}.near_cache`,"r443"),code(`${FILLS}\
.far_cache`,"r1043")],lockedOp:[],orderingClear:[code("resyncs_or_nc_redirects","r96")],l1Miss:[code(`${FILLS}.all`,"rff43")],llcMiss:[code(`${FILLS}.dram_io_near`,"r843")],tlbWalk:[code("ls_l1_d_tlb_\
miss.all_l2_miss","rf045")],itlbWalk:[code("bp_l1_tlb_miss_l2_tlb_miss.all","rf85")],remoteDram:[code(`${FILLS}.dram_io_far`,"r4043")]},ZEN5={...ZEN4,orderingClear:[code("bp_redirects.resync","r19f")],
storeStall:[code("de_dispatch_stall_cycle_dynamic_tokens_part1.store_queue_rsrc_stall","r4ae")],l2Miss:[code("l2_cache_req_stat.ls_rd_blk_c","r864")],indirectMiss:[code("ex_ret_brn_ind_misp","rca")],branchMiss:[
code("ex_ret_msprd_brnch_instr_dir_msmtch","r1000000c7")],icacheMiss:[code("ic_tag_hit_miss.instruction_cache_miss","r10000188e")]},NEOVERSE={...BASE,lineTransfer:[code("l2d_cache_inval","r58"),code("\
l1d_cache_inval","r48")],lockedOp:[code("strex_spec","r6f"),code("strex_fail_spec","r6e")],l1Miss:[code("l1d_cache_refill","r3")],l2Miss:[code("l2d_cache_refill","r17")],llcMiss:[code("ll_cache_miss_r\
d","r37")],tlbWalk:[code("dtlb_walk","r34")],indirectMiss:[code("br_mis_pred_retired","r22")],branchMiss:[code("br_mis_pred_retired","r22")],icacheMiss:[code("l1i_cache_refill","r1")],itlbWalk:[code("\
itlb_walk","r35")],remoteDram:[code("remote_access","r31")]},EVENTS={generic:GENERIC,"skylake-sp":SKYLAKE,"icelake-sp":ICELAKE,"sapphire-rapids":SAPPHIRE_RAPIDS,zen2:ZEN2,zen3:ZEN3,zen4:ZEN4,zen5:ZEN5,
"neoverse-n1":NEOVERSE,"neoverse-v1":NEOVERSE,"neoverse-v2":NEOVERSE};export{EVENTS};
