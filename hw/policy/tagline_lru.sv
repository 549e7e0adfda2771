`include "tagline_policy.svh"

// lru, mru, lip, bip and dip. The row is a rank stack. A fill that is not favoured keeps its way's rank, which is the
// oldest among the valid lines.
module tagline_lru #(
    parameter integer WAYS = 4,
    parameter [0:0] EVICT_NEWEST = 1'b0,
    // Derived: not to be overridden.
    parameter integer RANK_BITS = `TAGLINE_WIRES($clog2(WAYS))
) (
    input  wire [          WAYS-1:0] hit_way_i,
    input  wire [          WAYS-1:0] fill_way_i,
    input  wire                      favoured_i,
    input  wire [WAYS*RANK_BITS-1:0] row_i,
    output wire [          WAYS-1:0] victim_o,
    output wire [WAYS*RANK_BITS-1:0] row_o,
    output wire [WAYS*RANK_BITS-1:0] reset_row_o
);
  localparam integer VICTIM_RANK = EVICT_NEWEST ? 0 : WAYS - 1;

  wire [WAYS*RANK_BITS-1:0] ranks_q = WAYS > 1 ? row_i : '0;
  wire [RANK_BITS-1:0] unused_rank;

  tagline_match #(.N(WAYS), .WIDTH(RANK_BITS)) find_victim (
      .words_i(ranks_q), .key_i(RANK_BITS'(VICTIM_RANK)), .match_o(victim_o));

  tagline_rank_stack #(.WAYS(WAYS)) recency (
      .ranks_i(ranks_q), .way_i(hit_way_i | fill_way_i), .raise_i(favoured_i || hit_way_i != '0),
      .place_i(RANK_BITS'(0)), .rank_o(unused_rank), .ranks_o(row_o), .reset_ranks_o(reset_row_o));
endmodule
