// What a parent of tagline_policy needs: its parameters, the widths of its row and request, and its time to clear.
`ifndef TAGLINE_POLICY_SVH
`define TAGLINE_POLICY_SVH

// The policy's name and keys, for a parameter list that has declared WAYS. A policy ignores keys that it does not
// have. SEED is the generator's state after reset, so it stands for both `seed` and `skip`.
`define TAGLINE_POLICY_PARAMETERS \
    parameter [127:0] POLICY     = "lru", \
    parameter [31:0]  SEED       = 1, \
    parameter integer THROTTLE   = 5, \
    parameter integer PSEL       = 10, \
    parameter integer PERIOD     = 32, \
    parameter integer M          = POLICY == "rrip" || POLICY == "ship" ? 2 : 3, \
    parameter integer BITS       = POLICY == "lru-k" ? 10 : POLICY == "fbr" ? 4 : 8, \
    parameter [31:0]  LIMIT      = POLICY == "fbr" ? 3 : 4, \
    parameter integer WINDOW     = 2 * WAYS, \
    parameter integer IN         = WAYS / 4, \
    parameter integer GHOSTS     = POLICY == "lirs" ? 2 * WAYS : POLICY == "lru-k" ? WAYS : WAYS / 2, \
    parameter integer HIR        = WAYS < 16 ? 1 : WAYS / 16, \
    parameter integer K          = 2, \
    parameter integer CRP        = WAYS / 4, \
    parameter integer ADMIT      = 0, \
    parameter integer NEW        = WAYS / 4, \
    parameter integer OLD        = WAYS < 2 ? 1 : WAYS / 2, \
    parameter integer READ_FILL  = (1 << M) - 2, \
    parameter integer WRITE_FILL = (1 << M) - 2, \
    parameter [31:0]  READ_HIT   = 0, \
    parameter [31:0]  WRITE_HIT  = 0, \
    parameter [47:0]  BY         = "region", \
    parameter integer REGION     = 14, \
    parameter integer SIGNATURE  = POLICY == "hawkeye" ? 12 : POLICY == "mockingjay" ? 11 : 14, \
    parameter integer COUNTER    = POLICY == "hawkeye" ? 5 : 3, \
    parameter integer SAMPLED    = 5

// Hands those parameters on to an instance.
`define TAGLINE_POLICY_OVERRIDES \
    .POLICY(POLICY), .SEED(SEED), .THROTTLE(THROTTLE), .PSEL(PSEL), .PERIOD(PERIOD), .M(M), .BITS(BITS), \
    .LIMIT(LIMIT), .WINDOW(WINDOW), .IN(IN), .GHOSTS(GHOSTS), .HIR(HIR), .K(K), .CRP(CRP), .ADMIT(ADMIT), \
    .NEW(NEW), .OLD(OLD), .READ_FILL(READ_FILL), .WRITE_FILL(WRITE_FILL), .READ_HIT(READ_HIT), .WRITE_HIT(WRITE_HIT), \
    .BY(BY), .REGION(REGION), .SIGNATURE(SIGNATURE), .COUNTER(COUNTER), .SAMPLED(SAMPLED)

// The bits of state per set, where those parameters, WAYS and TAG_BITS are in scope. It may be 0.
`define TAGLINE_POLICY_ROW_BITS \
    policy_row_bits(POLICY, WAYS, TAG_BITS, M, BITS, WINDOW, GHOSTS, HIR, K, ADMIT != 0 ? 0 : CRP, SIGNATURE)

`define TAGLINE_POLICY_HAS_SAMPLER (POLICY == "hawkeye" || POLICY == "mockingjay")
`define TAGLINE_POLICY_HAS_SIGNATURES (POLICY == "ship" || `TAGLINE_POLICY_HAS_SAMPLER)

// The log2 of the sets that a sampler watches.
`define TAGLINE_POLICY_SLOT_BITS (SAMPLED < $clog2(SETS) ? SAMPLED : $clog2(SETS))

// The width of each field of a request that the policy reads, and 0 for the others.
`define TAGLINE_POLICY_KIND_BITS (`TAGLINE_POLICY_HAS_SAMPLER ? 3 : 0)
`define TAGLINE_POLICY_MASTER_BITS (`TAGLINE_POLICY_HAS_SIGNATURES && BY == "master" ? 32 : 0)
`define TAGLINE_POLICY_PC_BITS (`TAGLINE_POLICY_HAS_SIGNATURES && BY == "pc" ? 64 : 0)
`define TAGLINE_POLICY_LINE_BITS (`TAGLINE_POLICY_HAS_SAMPLER || (POLICY == "ship" && BY == "region") ? 64 : 0)

// The cycles of the walk after reset: enough for every set, and for every row of the policy's tables.
`define TAGLINE_POLICY_CLEAR_ROWS `TAGLINE_MAX( \
    `TAGLINE_POLICY_HAS_SAMPLER ? WAYS << `TAGLINE_POLICY_SLOT_BITS : 0, \
    `TAGLINE_MAX(SETS, `TAGLINE_POLICY_HAS_SIGNATURES ? 1 << SIGNATURE : 0))

`define TAGLINE_MAX(a, b) ((a) > (b) ? (a) : (b))

// Verilog has no empty vector, so what has no bits travels on one wire.
`define TAGLINE_WIRES(bits) ((bits) > 0 ? (bits) : 1)

function automatic integer policy_row_bits(
    input [127:0] p_name, input integer p_ways, input integer p_tag_bits, input integer p_m, input integer p_bits,
    input integer p_window, input integer p_ghosts, input integer p_hir, input integer p_k, input integer p_crp,
    input integer p_signature);
  integer p_ranks, p_ghost_queue;
  begin
    p_ranks = p_ways * $clog2(p_ways);
    p_ghost_queue = p_ghosts * p_tag_bits + $clog2(p_ghosts + 1);
    case (p_name)
      "fifo": policy_row_bits = $clog2(p_ways);
      "plru": policy_row_bits = p_ways - 1;
      "lru", "mru", "lip", "bip", "dip": policy_row_bits = p_ranks;
      "nru", "lfu-star": policy_row_bits = p_ways;
      "srrip", "srrip-fp", "brrip", "drrip", "rrip": policy_row_bits = p_ways * p_m;
      "ship": policy_row_bits = p_ways * (p_m + 1 + p_signature);
      "hawkeye": policy_row_bits = p_ways * 3;
      "mockingjay": policy_row_bits = 3 + p_ways * (`TAGLINE_WIRES($clog2(p_ways)) + 1);
      "tagline": policy_row_bits = p_ways * 4 + 7 + `TAGLINE_MAX(0, $clog2(p_ways + 1) - 4);
      "fbr": policy_row_bits = p_ranks + p_ways * p_bits;
      "lfu", "lfu-aging", "lfu-star-aging": policy_row_bits = p_ways * p_bits;
      "window-lfu": policy_row_bits = p_ranks + (p_ways + 1) * $clog2(p_window + 1) + p_window * p_tag_bits;
      "2q": policy_row_bits = p_ranks + $clog2(p_ways + 1);
      "2q-full": policy_row_bits = p_ranks + $clog2(p_ways + 1) + p_ghost_queue;
      "lru-k":
      policy_row_bits = p_bits + (p_ways * p_k + p_ghosts * (p_k - 1)) * (p_bits + 1) + p_ways * $clog2(p_crp + 1)
          + p_ghost_queue;
      "lirs": policy_row_bits = p_ranks + p_hir + p_ways * $clog2(p_ghosts + p_hir + 1) + p_ghost_queue;
      default: policy_row_bits = 0;
    endcase
  end
endfunction

`endif
