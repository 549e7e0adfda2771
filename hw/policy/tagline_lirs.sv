`include "tagline_row.svh"

// lirs, in one cycle, pruning included. The stack S is not stored as a list.
//
// One rank stack holds the LIR lines, top of S first, and behind them Q from tail to head. A move from Q to rank 0 thus
// also demotes the bottom LIR line. The other entries of S, its guests, are always in this order from the bottom: the
// ghosts, oldest first, then the lines of Q that are in S, head first. So each LIR line only counts the guests beneath
// it, and to prune is to subtract the bottom line's count. For a way that is not LIR that count means nothing.
module tagline_lirs #(
    parameter integer WAYS = 4,  // 2 or more
    parameter integer TAG_BITS = 8,
    parameter integer HIR = 1,
    parameter integer GHOSTS = 8,
    parameter integer ROW_BITS = 93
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
  localparam integer LIR = WAYS - HIR;
  localparam integer RANK_BITS = $clog2(WAYS);
  localparam integer SLOTS = `TAGLINE_WIRES(GHOSTS);
  localparam integer LENGTH_BITS = $clog2(SLOTS + 1);
  localparam integer GUEST_BITS = $clog2(GHOSTS + HIR + 1);

  `TAGLINE_FIELD(ranks, 0, WAYS, RANK_BITS)
  `TAGLINE_FIELD(in_stack, ranks_end, 1, HIR)  // bit p: the line p places from the tail of Q is in S
  `TAGLINE_FIELD(beneath, in_stack_end, WAYS, GUEST_BITS)
  `TAGLINE_FIELD(ghost_length, beneath_end, 1, $clog2(GHOSTS + 1))
  `TAGLINE_FIELD(ghosts, ghost_length_end, GHOSTS, TAG_BITS)
  `TAGLINE_ROW_ENDS(ghosts_end)
  assign row_o = ranks_row | in_stack_row | beneath_row | ghost_length_row | ghosts_row;

  wire hit = hit_way_i != '0;
  wire [WAYS-1:0] used_way = hit_way_i | fill_way_i;

  // The victim is the head of Q, and leaves a ghost if it is in S. A resident line has none, so no hit finds one.
  tagline_match #(.N(WAYS), .WIDTH(RANK_BITS)) find_head (
      .words_i(ranks_q), .key_i(RANK_BITS'(WAYS - 1)), .match_o(victim_o));

  wire [TAG_BITS-1:0] victim_tag;
  tagline_select #(.N(WAYS), .WIDTH(TAG_BITS)) read_victim (.words_i(tags_i), .which_i(victim_o), .word_o(victim_tag));

  wire leaves_ghost = evict_i && in_stack_q[HIR-1];
  wire ghosts_full;
  wire [SLOTS-1:0] own_ghost;
  wire [LENGTH_BITS-1:0] unpruned_length;
  tagline_tag_queue #(.CAPACITY(GHOSTS), .TAG_BITS(TAG_BITS)) ghost_queue (
      .entries_i(ghosts_q), .length_i(ghost_length_q), .full_o(ghosts_full), .key_i(tag_i), .match_o(own_ghost),
      .remove_i(1'b1), .append_i(leaves_ghost), .entry_i(victim_tag),
      .entries_o(ghosts_d), .length_o(unpruned_length));

  // Where the line goes: to the top of S as LIR, or else to the tail of Q. An empty way's rank is its number, so a
  // fill finds a LIR rank just while there is room for another LIR line.
  wire [RANK_BITS-1:0] rank;
  wire was_lir = rank < RANK_BITS'(LIR);
  wire [HIR-1:0] place;  // in Q, one-hot; 0 for a LIR line
  for (genvar p = 0; p < HIR; p++) begin : g_place
    assign place[p] = rank == RANK_BITS'(LIR + p);
  end
  wire promote = hit ? (in_stack_q & place) != '0 : own_ghost != '0;
  wire to_top = was_lir || promote;

  wire [WAYS*RANK_BITS-1:0] reset_ranks;
  tagline_rank_stack #(.WAYS(WAYS)) order (
      .ranks_i(ranks_q), .way_i(used_way), .rank_o(rank), .raise_i(1'b1),
      .place_i(to_top ? RANK_BITS'(0) : RANK_BITS'(LIR)), .ranks_o(ranks_d), .reset_ranks_o(reset_ranks));
  assign reset_row_o = ROW_BITS'(reset_ranks);

  // Q closes up over that place. Its new tail is this line, which is in S, or the demoted line, which is not.
  wire [HIR-1:0] ahead;
  tagline_prefix_or #(.N(HIR)) find_ahead (.bits_i(place << 1), .prefix_o(ahead));
  wire [HIR-1:0] requeued = was_lir ? in_stack_q : (in_stack_q & ahead) | (HIR'({in_stack_q, !promote}) & ~ahead);

  // At most one guest leaves S before pruning: the promoted one, or the oldest ghost when there are too many.
  wire [GUEST_BITS-1:0] ghosts_held = GUEST_BITS'(ghost_length_q);
  wire [GUEST_BITS-1:0] queued_guests, guests_ahead, ghost_slot;
  tagline_sum #(.N(HIR), .SUM_BITS(GUEST_BITS)) count_queued (.words_i(in_stack_q), .sum_o(queued_guests));
  tagline_sum #(.N(HIR), .SUM_BITS(GUEST_BITS)) count_ahead (.words_i(in_stack_q & ahead), .sum_o(guests_ahead));
  tagline_encode #(.N(SLOTS), .WIDTH(GUEST_BITS)) find_slot (.which_i(own_ghost), .index_o(ghost_slot));

  wire guest_leaves = promote || (leaves_ghost && ghosts_full);
  wire [GUEST_BITS-1:0] leaver = hit ? ghosts_held + guests_ahead : promote ? ghosts_held - 1'b1 - ghost_slot : '0;
  wire [GUEST_BITS-1:0] guests = ghosts_held + queued_guests - GUEST_BITS'(promote);  // once a line is on top

  // When the bottom LIR line moves or is demoted, the guests beneath the next one are pruned.
  wire [GUEST_BITS-1:0] beneath_next;
  if (LIR > 1) begin : g_next_line
    wire [WAYS-1:0] next_way;
    wire [GUEST_BITS-1:0] count;
    tagline_match #(.N(WAYS), .WIDTH(RANK_BITS)) find_next (
        .words_i(ranks_q), .key_i(RANK_BITS'(LIR - 2)), .match_o(next_way));
    tagline_select #(.N(WAYS), .WIDTH(GUEST_BITS)) read_next (.words_i(beneath_q), .which_i(next_way), .word_o(count));
    assign beneath_next = promote && count > leaver ? count - 1'b1 : count;
  end else begin : g_only_line
    assign beneath_next = guests;
  end
  wire prune = promote || rank == RANK_BITS'(LIR - 1);
  wire [GUEST_BITS-1:0] pruned = prune ? beneath_next : '0;
  wire [GUEST_BITS-1:0] kept = guests - pruned;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [GUEST_BITS-1:0] count = beneath_q[way*GUEST_BITS+:GUEST_BITS];
    wire loses_guest = guest_leaves && count > leaver;
    assign beneath_d[way*GUEST_BITS+:GUEST_BITS] = used_way[way] ? kept : count - GUEST_BITS'(loses_guest) - pruned;
  end

  // Pruning takes the ghosts first, and then Q's guests from its head.
  assign ghost_length_d = pruned < GUEST_BITS'(unpruned_length) ? unpruned_length - LENGTH_BITS'(pruned) : '0;

  for (genvar p = 0; p < HIR; p++) begin : g_queued
    wire [GUEST_BITS-1:0] from_top;
    tagline_sum #(.N(p + 1), .SUM_BITS(GUEST_BITS)) count_newer (.words_i(requeued[p:0]), .sum_o(from_top));
    assign in_stack_d[p] = requeued[p] && !(prune && from_top > kept);
  end
endmodule
