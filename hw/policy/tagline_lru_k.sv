`include "tagline_row.svh"

// lru-k. Ages are kept as time stamps, so that a reference steps one clock and not every age in its set.
//
// The present is 2^BITS plus the set's clock. A stamp has one bit more than the clock, and 0 is always "never". A line's
// history is its last K stamps, the latest lowest; a ghost keeps K - 1 of them above its tag. A line's place in A1 runs
// from CRP at the tail down to 1, and is 0 for a line in P.
module tagline_lru_k #(
    parameter integer WAYS = 4,
    parameter integer TAG_BITS = 8,
    parameter integer K = 2,
    parameter integer BITS = 10,
    parameter integer CRP = 1,
    parameter integer GHOSTS = 4,
    parameter [0:0] ADMIT = 1'b0,  // cache a line only on its K-th reference; CRP must be 0
    parameter integer ROW_BITS = 181
) (
    input  wire [     TAG_BITS-1:0] tag_i,
    input  wire [WAYS*TAG_BITS-1:0] tags_i,
    input  wire [         WAYS-1:0] hit_way_i,
    input  wire [         WAYS-1:0] fill_way_i,
    input  wire                     evict_i,
    input  wire [     ROW_BITS-1:0] row_i,
    output wire                     admit_o,
    output wire [         WAYS-1:0] victim_o,
    output wire [     ROW_BITS-1:0] row_o
);
  localparam integer STAMP_BITS = BITS + 1;
  localparam integer HISTORY_BITS = K * STAMP_BITS;
  localparam integer KTH = HISTORY_BITS - STAMP_BITS;  // where a history's earliest stamp starts
  localparam integer GHOST_BITS = TAG_BITS + KTH;
  localparam integer SLOTS = `TAGLINE_WIRES(GHOSTS);
  localparam integer PLACE_BITS = `TAGLINE_WIRES($clog2(CRP + 1));
  localparam integer KEY_BITS = 1 + 2 * STAMP_BITS;

  `TAGLINE_FIELD(clock, 0, 1, BITS)
  `TAGLINE_FIELD(histories, clock_end, WAYS, HISTORY_BITS)
  `TAGLINE_FIELD(places, histories_end, WAYS, $clog2(CRP + 1))
  `TAGLINE_FIELD(ghost_length, places_end, 1, $clog2(GHOSTS + 1))
  `TAGLINE_FIELD(ghosts, ghost_length_end, GHOSTS, GHOST_BITS)
  `TAGLINE_ROW_ENDS(ghosts_end)
  assign row_o = clock_row | histories_row | places_row | ghost_length_row | ghosts_row;

  wire hit = hit_way_i != '0;

  // Every reference first steps the clock.
  assign clock_d = clock_q + 1'b1;
  wire wrap = &clock_q;
  wire [STAMP_BITS-1:0] now = {1'b1, clock_d};
  wire [STAMP_BITS-1:0] never = {1'b0, clock_d} + 1'b1;  // the latest stamp whose age has saturated

  wire [WAYS*HISTORY_BITS-1:0] histories;
  tagline_rebase #(.N(WAYS * K), .WIDTH(STAMP_BITS)) rebase_lines (
      .wrap_i(wrap), .stamps_i(histories_q), .stamps_o(histories));

  wire [SLOTS*GHOST_BITS-1:0] ghosts;
  for (genvar slot = 0; slot < SLOTS; slot++) begin : g_ghost
    localparam integer AT = slot * GHOST_BITS;
    assign ghosts[AT+:TAG_BITS] = ghosts_q[AT+:TAG_BITS];
    if (K > 1) begin : g_stamps
      tagline_rebase #(.N(K - 1), .WIDTH(STAMP_BITS)) rebase_ghost (
          .wrap_i(wrap), .stamps_i(ghosts_q[AT+TAG_BITS+:KTH]), .stamps_o(ghosts[AT+TAG_BITS+:KTH]));
    end
  end

  // A miss takes up its ghost's history. A resident line has no ghost, so nothing matches on a hit.
  wire [SLOTS-1:0] own_ghost;
  wire [GHOST_BITS-1:0] recalled;
  tagline_select #(.N(SLOTS), .WIDTH(GHOST_BITS)) recall (.words_i(ghosts), .which_i(own_ghost), .word_o(recalled));
  wire [HISTORY_BITS-1:0] miss_history = HISTORY_BITS'({recalled >> TAG_BITS, now});
  assign admit_o = !ADMIT || K == 1 || miss_history[KTH+:STAMP_BITS] > never;

  wire [WAYS*KEY_BITS-1:0] keys;
  wire [KEY_BITS-1:0] unused_key;
  tagline_least #(.N(WAYS), .WIDTH(KEY_BITS)) oldest (.words_i(keys), .least_o(unused_key), .which_o(victim_o));

  wire [WAYS*GHOST_BITS-1:0] as_ghosts;
  wire [GHOST_BITS-1:0] victim_ghost;
  tagline_select #(.N(WAYS), .WIDTH(GHOST_BITS)) read_victim (
      .words_i(as_ghosts), .which_i(victim_o), .word_o(victim_ghost));

  wire [GHOST_BITS-1:0] new_ghost = admit_o ? victim_ghost : GHOST_BITS'({miss_history, tag_i});
  wire unused_full;
  tagline_tag_queue #(.CAPACITY(GHOSTS), .TAG_BITS(TAG_BITS), .ENTRY_BITS(GHOST_BITS)) ghost_queue (
      .entries_i(ghosts), .length_i(ghost_length_q), .full_o(unused_full), .key_i(tag_i), .match_o(own_ghost),
      .remove_i(1'b1), .append_i(evict_i || (!hit && !admit_o)), .entry_i(new_ghost),
      .entries_o(ghosts_d), .length_o(ghost_length_d));

  // A hit in A1 goes to its tail, as does a new line, whose old place counts as 0. Those behind it move up.
  wire [PLACE_BITS-1:0] old_place;
  tagline_select #(.N(WAYS), .WIDTH(PLACE_BITS)) read_place (
      .words_i(places_q), .which_i(hit_way_i), .word_o(old_place));
  wire joins_a1 = hit ? old_place != '0 : own_ghost == '0;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [HISTORY_BITS-1:0] history = histories[way*HISTORY_BITS+:HISTORY_BITS];
    wire [STAMP_BITS-1:0] latest = history[0+:STAMP_BITS];
    wire [STAMP_BITS-1:0] kth = history[KTH+:STAMP_BITS];
    wire [PLACE_BITS-1:0] place = places_q[way*PLACE_BITS+:PLACE_BITS];
    wire in_a1 = place != '0;

    // Saturated ages are equal, whatever their stamps.
    assign keys[way*KEY_BITS+:KEY_BITS] = {
      in_a1, kth & {STAMP_BITS{kth > never}}, latest & {STAMP_BITS{latest > never}}
    };
    assign as_ghosts[way*GHOST_BITS+:GHOST_BITS] = GHOST_BITS'({history, tags_i[way*TAG_BITS+:TAG_BITS]});

    wire [HISTORY_BITS-1:0] hit_history = HISTORY_BITS'({in_a1 ? history >> STAMP_BITS : history, now});
    assign histories_d[way*HISTORY_BITS+:HISTORY_BITS] =
        fill_way_i[way] ? miss_history : hit_way_i[way] ? hit_history : history;
    assign places_d[way*PLACE_BITS+:PLACE_BITS] = !joins_a1 ? place
        : hit_way_i[way] || fill_way_i[way] ? PLACE_BITS'(CRP) : place > old_place ? place - 1'b1 : place;
  end
endmodule
