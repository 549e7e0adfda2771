`include "tagline_row.svh"

// window-lfu. The row holds a rank stack, the window of tags, and for each way how often its tag is in the window.
// Those counts cost a few bits, and save a comparator for every pair of way and window entry.
module tagline_window_lfu #(
    parameter integer WAYS = 4,
    parameter integer TAG_BITS = 8,
    parameter integer WINDOW = 8,
    parameter integer ROW_BITS = 92
) (
    input  wire [     TAG_BITS-1:0] tag_i,
    input  wire [WAYS*TAG_BITS-1:0] tags_i,
    input  wire [         WAYS-1:0] used_way_i,  // hit or filled
    input  wire [     ROW_BITS-1:0] row_i,
    output wire [         WAYS-1:0] victim_o,
    output wire [     ROW_BITS-1:0] row_o,
    output wire [     ROW_BITS-1:0] reset_row_o
);
  localparam integer RANK_BITS = `TAGLINE_WIRES($clog2(WAYS));
  localparam integer COUNT_BITS = $clog2(WINDOW + 1);
  localparam integer KEY_BITS = COUNT_BITS + RANK_BITS;

  `TAGLINE_FIELD(ranks, 0, WAYS, $clog2(WAYS))
  `TAGLINE_FIELD(counts, ranks_end, WAYS, COUNT_BITS)
  `TAGLINE_FIELD(length, counts_end, 1, COUNT_BITS)
  `TAGLINE_FIELD(window, length_end, WINDOW, TAG_BITS)
  `TAGLINE_ROW_ENDS(window_end)
  assign row_o = ranks_row | counts_row | length_row | window_row;

  wire [RANK_BITS-1:0] unused_rank;
  wire [WAYS*RANK_BITS-1:0] reset_ranks;
  tagline_rank_stack #(.WAYS(WAYS)) recency (
      .ranks_i(ranks_q), .way_i(used_way_i), .raise_i(1'b1), .place_i(RANK_BITS'(0)),
      .rank_o(unused_rank), .ranks_o(ranks_d), .reset_ranks_o(reset_ranks));
  assign reset_row_o = ROW_BITS'(reset_ranks);

  wire window_full;
  wire [WINDOW-1:0] occurrences;
  tagline_tag_queue #(.CAPACITY(WINDOW), .TAG_BITS(TAG_BITS)) references (
      .entries_i(window_q), .length_i(length_q), .full_o(window_full), .key_i(tag_i), .match_o(occurrences),
      .remove_i(1'b0), .append_i(1'b1), .entry_i(tag_i), .entries_o(window_d), .length_o(length_d));

  // The used way is counted afresh in the window as it will be: shifted by one, with this reference in front.
  wire [COUNT_BITS-1:0] used_count;
  tagline_sum #(.N(WINDOW), .SUM_BITS(COUNT_BITS)) recount (.words_i(WINDOW'({occurrences, 1'b1})), .sum_o(used_count));

  // An empty way may match too, but its count is not read until a fill has set it.
  wire [WAYS-1:0] expiring;
  tagline_match #(.N(WAYS), .WIDTH(TAG_BITS)) find_expiring (
      .words_i(tags_i), .key_i(window_q[(WINDOW-1)*TAG_BITS+:TAG_BITS]), .match_o(expiring));

  wire [WAYS*KEY_BITS-1:0] keys;
  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [COUNT_BITS-1:0] count = counts_q[way*COUNT_BITS+:COUNT_BITS];
    assign keys[way*KEY_BITS+:KEY_BITS] = {count, ~ranks_q[way*RANK_BITS+:RANK_BITS]};
    assign counts_d[way*COUNT_BITS+:COUNT_BITS] =
        used_way_i[way] ? used_count : window_full && expiring[way] ? count - 1'b1 : count;
  end

  wire [KEY_BITS-1:0] unused_key;
  tagline_least #(.N(WAYS), .WIDTH(KEY_BITS)) rarest (.words_i(keys), .least_o(unused_key), .which_o(victim_o));
endmodule
