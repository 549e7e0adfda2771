`include "tagline_row.svh"

// 2q and 2q-full. One rank stack holds both queues: Am in the newest ranks, then A1 from its tail to its head. The row
// also holds the length of Am, and the ghosts of lines evicted from A1.
module tagline_two_queues #(
    parameter integer WAYS = 4,
    parameter integer TAG_BITS = 8,
    parameter integer IN = 1,
    parameter [0:0] PROMOTE_ON_HIT = 1'b0,  // a hit in A1 moves its line to Am
    parameter integer GHOSTS = 2,
    parameter integer ROW_BITS = 29
) (
    input  wire [     TAG_BITS-1:0] tag_i,
    input  wire [WAYS*TAG_BITS-1:0] tags_i,
    input  wire [         WAYS-1:0] hit_way_i,
    input  wire [         WAYS-1:0] fill_way_i,
    input  wire                     evict_i,
    input  wire [     ROW_BITS-1:0] row_i,
    output wire [         WAYS-1:0] victim_o,
    output wire [     ROW_BITS-1:0] row_o,
    output wire [     ROW_BITS-1:0] reset_row_o
);
  localparam integer RANK_BITS = `TAGLINE_WIRES($clog2(WAYS));
  localparam integer AM_BITS = $clog2(WAYS + 1);

  `TAGLINE_FIELD(ranks, 0, WAYS, $clog2(WAYS))
  `TAGLINE_FIELD(am_length, ranks_end, 1, AM_BITS)
  `TAGLINE_FIELD(ghost_length, am_length_end, 1, $clog2(GHOSTS + 1))
  `TAGLINE_FIELD(ghosts, ghost_length_end, GHOSTS, TAG_BITS)
  `TAGLINE_ROW_ENDS(ghosts_end)
  assign row_o = ranks_row | am_length_row | ghost_length_row | ghosts_row;

  wire hit = hit_way_i != '0;

  wire victim_in_am = am_length_q >= AM_BITS'(WAYS - IN);
  wire [AM_BITS-1:0] am_last = am_length_q - 1'b1;
  wire [RANK_BITS-1:0] victim_rank = victim_in_am ? RANK_BITS'(am_last) : RANK_BITS'(WAYS - 1);
  tagline_match #(.N(WAYS), .WIDTH(RANK_BITS)) find_victim (.words_i(ranks_q), .key_i(victim_rank), .match_o(victim_o));

  wire [TAG_BITS-1:0] victim_tag;
  tagline_select #(.N(WAYS), .WIDTH(TAG_BITS)) read_victim (.words_i(tags_i), .which_i(victim_o), .word_o(victim_tag));

  // A resident line has no ghost, so nothing matches on a hit.
  wire unused_full;
  wire [`TAGLINE_WIRES(GHOSTS)-1:0] own_ghost;
  tagline_tag_queue #(.CAPACITY(GHOSTS), .TAG_BITS(TAG_BITS)) ghost_queue (
      .entries_i(ghosts_q), .length_i(ghost_length_q), .full_o(unused_full), .key_i(tag_i), .match_o(own_ghost),
      .remove_i(1'b1), .append_i(evict_i && !victim_in_am), .entry_i(victim_tag),
      .entries_o(ghosts_d), .length_o(ghost_length_d));

  wire [RANK_BITS-1:0] rank;
  wire hit_in_am = hit && AM_BITS'(rank) < am_length_q;
  wire joins_am = hit ? PROMOTE_ON_HIT && !hit_in_am : own_ghost != '0;
  wire [AM_BITS-1:0] am_left = evict_i && victim_in_am ? am_last : am_length_q;
  assign am_length_d = joins_am ? am_left + 1'b1 : am_left;

  wire [RANK_BITS-1:0] place = hit || joins_am ? '0 : RANK_BITS'(am_left);  // Am's newest, or A1's tail
  wire [WAYS*RANK_BITS-1:0] reset_ranks;
  tagline_rank_stack #(.WAYS(WAYS)) order (
      .ranks_i(ranks_q), .way_i(hit_way_i | fill_way_i), .rank_o(rank), .raise_i(!hit || hit_in_am || joins_am),
      .place_i(place), .ranks_o(ranks_d), .reset_ranks_o(reset_ranks));
  assign reset_row_o = ROW_BITS'(reset_ranks);
endmodule
