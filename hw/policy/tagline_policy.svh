// What a parent of tagline_policy needs: its parameters, and the width of the row that it keeps for each set.
`ifndef TAGLINE_POLICY_SVH
`define TAGLINE_POLICY_SVH

// The policy's name and keys, for a parameter list that has declared WAYS. A policy ignores keys that it does not
// have. SEED is the generator's state after reset, so it stands for both `seed` and `skip`.
`define TAGLINE_POLICY_PARAMETERS \
    parameter [127:0] POLICY   = "lru", \
    parameter [31:0]  SEED     = 1, \
    parameter integer THROTTLE = 5, \
    parameter integer PSEL     = 10, \
    parameter integer PERIOD   = 32, \
    parameter integer M        = 3, \
    parameter integer BITS     = POLICY == "lru-k" ? 10 : 8, \
    parameter [31:0]  LIMIT    = 4, \
    parameter integer WINDOW   = 2 * WAYS, \
    parameter integer IN       = WAYS / 4, \
    parameter integer GHOSTS   = POLICY == "lirs" ? 2 * WAYS : POLICY == "lru-k" ? WAYS : WAYS / 2, \
    parameter integer HIR      = WAYS < 16 ? 1 : WAYS / 16, \
    parameter integer K        = 2, \
    parameter integer CRP      = WAYS / 4, \
    parameter integer ADMIT    = 0

// Hands those parameters on to an instance.
`define TAGLINE_POLICY_OVERRIDES \
    .POLICY(POLICY), .SEED(SEED), .THROTTLE(THROTTLE), .PSEL(PSEL), .PERIOD(PERIOD), .M(M), .BITS(BITS), \
    .LIMIT(LIMIT), .WINDOW(WINDOW), .IN(IN), .GHOSTS(GHOSTS), .HIR(HIR), .K(K), .CRP(CRP), .ADMIT(ADMIT)

// The bits of state per set, where those parameters, WAYS and TAG_BITS are in scope. It may be 0.
`define TAGLINE_POLICY_ROW_BITS \
    policy_row_bits(POLICY, WAYS, TAG_BITS, M, BITS, WINDOW, GHOSTS, HIR, K, ADMIT != 0 ? 0 : CRP)

// Verilog has no empty vector, so what has no bits travels on one wire.
`define TAGLINE_WIRES(bits) ((bits) > 0 ? (bits) : 1)

function automatic integer policy_row_bits(
    input [127:0] p_name, input integer p_ways, input integer p_tag_bits, input integer p_m, input integer p_bits,
    input integer p_window, input integer p_ghosts, input integer p_hir, input integer p_k, input integer p_crp);
  integer p_ranks, p_ghost_queue;
  begin
    p_ranks = p_ways * $clog2(p_ways);
    p_ghost_queue = p_ghosts * p_tag_bits + $clog2(p_ghosts + 1);
    case (p_name)
      "fifo": policy_row_bits = $clog2(p_ways);
      "plru": policy_row_bits = p_ways - 1;
      "lru", "mru", "lip", "bip", "dip": policy_row_bits = p_ranks;
      "nru", "lfu-star": policy_row_bits = p_ways;
      "srrip", "srrip-fp", "brrip", "drrip": policy_row_bits = p_ways * p_m;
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
