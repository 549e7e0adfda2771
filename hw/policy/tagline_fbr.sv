`include "tagline_row.svh"

// fbr. The row holds a rank stack and a count for each way.
module tagline_fbr #(
    parameter integer WAYS = 4,
    parameter integer NEW = 1,
    parameter integer OLD = 2,
    parameter integer BITS = 4,
    parameter [31:0] LIMIT = 3,
    parameter integer ROW_BITS = 24
) (
    input  wire [    WAYS-1:0] hit_way_i,
    input  wire [    WAYS-1:0] fill_way_i,
    input  wire [ROW_BITS-1:0] row_i,
    output wire [    WAYS-1:0] victim_o,
    output wire [ROW_BITS-1:0] row_o,
    output wire [ROW_BITS-1:0] reset_row_o
);
  localparam integer RANK_BITS = `TAGLINE_WIRES($clog2(WAYS));
  localparam integer KEY_BITS = 1 + BITS + RANK_BITS;

  `TAGLINE_FIELD(ranks, 0, WAYS, $clog2(WAYS))
  `TAGLINE_FIELD(counts, ranks_end, WAYS, BITS)
  `TAGLINE_ROW_ENDS(counts_end)
  assign row_o = ranks_row | counts_row;

  // The victim has the least key: it is old, then has the lowest count, then is the least recent.
  wire [WAYS*KEY_BITS-1:0] keys;
  wire [WAYS-1:0] is_new;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [RANK_BITS-1:0] rank = ranks_q[way*RANK_BITS+:RANK_BITS];
    wire is_old = OLD == WAYS || rank > RANK_BITS'(WAYS - OLD - 1);
    assign is_new[way] = NEW > 0 && rank <= RANK_BITS'(NEW - 1);
    assign keys[way*KEY_BITS+:KEY_BITS] = {!is_old, counts_q[way*BITS+:BITS], ~rank};
  end

  wire [KEY_BITS-1:0] unused_key;
  tagline_least #(.N(WAYS), .WIDTH(KEY_BITS)) rarest (.words_i(keys), .least_o(unused_key), .which_o(victim_o));

  tagline_use_counts #(.WAYS(WAYS), .BITS(BITS), .AGING(1'b1), .LIMIT(LIMIT)) uses (
      .add_way_i(hit_way_i & ~is_new), .fill_way_i, .may_age_i(1'b1), .counts_i(counts_q), .counts_o(counts_d));

  wire [RANK_BITS-1:0] unused_rank;
  wire [WAYS*RANK_BITS-1:0] reset_ranks;
  tagline_rank_stack #(.WAYS(WAYS)) order (
      .ranks_i(ranks_q), .way_i(hit_way_i | fill_way_i), .rank_o(unused_rank), .raise_i(1'b1), .place_i(RANK_BITS'(0)),
      .ranks_o(ranks_d), .reset_ranks_o(reset_ranks));
  assign reset_row_o = ROW_BITS'(reset_ranks);
endmodule
