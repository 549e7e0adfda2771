`include "tagline_policy.svh"

// Orders the ways of a set: rank 0 is the newest and WAYS - 1 the oldest. Way w starts at rank w. Ways fill in order
// and only valid ones move, so a line that fills an empty way arrives as the oldest of the valid lines.
module tagline_rank_stack #(
    parameter integer WAYS = 4,
    // Derived: not to be overridden.
    parameter integer RANK_BITS = `TAGLINE_WIRES($clog2(WAYS))
) (
    input  wire [WAYS*RANK_BITS-1:0] ranks_i,
    input  wire [          WAYS-1:0] way_i,    // one-hot
    output wire [     RANK_BITS-1:0] rank_o,   // its rank before the move
    input  wire                      raise_i,  // move it, and make each way that it passes one older
    input  wire [     RANK_BITS-1:0] place_i,  // its new rank, no older than rank_o
    output wire [WAYS*RANK_BITS-1:0] ranks_o,
    output wire [WAYS*RANK_BITS-1:0] reset_ranks_o
);
  tagline_select #(.N(WAYS), .WIDTH(RANK_BITS)) read_rank (.words_i(ranks_i), .which_i(way_i), .word_o(rank_o));

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [RANK_BITS-1:0] rank = ranks_i[way*RANK_BITS+:RANK_BITS];
    wire passed = raise_i && place_i <= rank && rank < rank_o;
    assign ranks_o[way*RANK_BITS+:RANK_BITS] = raise_i && way_i[way] ? place_i : passed ? rank + 1'b1 : rank;
    assign reset_ranks_o[way*RANK_BITS+:RANK_BITS] = RANK_BITS'(way);
  end
endmodule
