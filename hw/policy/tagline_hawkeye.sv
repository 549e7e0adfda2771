`include "tagline_policy.svh"

// hawkeye. The row holds an RRPV for each way, at first averse. Tables hold the counters and, for the sampled sets, the
// sampler, OPTgen's counts and the signature that last used each way.
module tagline_hawkeye #(
    parameter integer SETS = 4,
    parameter integer WAYS = 4,
    parameter integer SLOT_BITS = 1,
    parameter integer SIGNATURE = 12,
    parameter integer COUNTER = 5,
    // Derived: not to be overridden.
    parameter integer SET_BITS = `TAGLINE_WIRES($clog2(SETS))
) (
    input  wire                clk_i,
    input  wire                move_i,
    input  wire                commit_i,
    input  wire                clear_i,
    input  wire [        31:0] clear_at_i,
    input  wire [SET_BITS-1:0] next_set_i,
    input  wire [        63:0] next_tag_i,
    input  wire [        63:0] next_source_i,
    input  wire                next_prefetch_i,
    input  wire                next_write_back_i,
    input  wire [    WAYS-1:0] hit_way_i,
    input  wire [    WAYS-1:0] fill_way_i,
    input  wire                evict_i,
    input  wire [  WAYS*3-1:0] row_i,
    output wire [    WAYS-1:0] victim_o,
    output wire [  WAYS*3-1:0] row_o,
    output wire [  WAYS*3-1:0] reset_row_o
);
  localparam [2:0] AVERSE = 7;
  localparam [2:0] OLDEST_FRIENDLY = 6;
  localparam integer PREFETCH_PATIENCE = 5;
  localparam [SIGNATURE-1:0] PREFETCH_BIT = SIGNATURE'(1) << (SIGNATURE - 1);
  localparam integer MOMENTS = 8 << $clog2(WAYS);
  localparam integer STAMP_BITS = $clog2(MOMENTS) + 3;
  localparam integer CAPACITY = `TAGLINE_MAX(1, WAYS - 2);
  localparam integer COUNTS_BITS = MOMENTS * $clog2(CAPACITY + 1);
  localparam integer SLOT_WIRES = `TAGLINE_WIRES(SLOT_BITS);

  wire [SIGNATURE-1:0] next_hash, signature;
  wire prefetch, write_back;

  tagline_crc #(.STEPS(32), .BITS(SIGNATURE)) crc (.word_i(next_source_i), .hash_o(next_hash));
  tagline_stage #(.WIDTH(2)) kind (
      .clk_i, .move_i, .data_i({next_prefetch_i, next_write_back_i}), .data_o({prefetch, write_back}));

  // ---- The set

  wire [COUNTER-1:0] counter;
  wire friendly = counter >= COUNTER'(1) << (COUNTER - 1);
  wire [WAYS-1:0] used_way = hit_way_i | fill_way_i;
  wire [WAYS-1:0] at_oldest;
  wire [2:0] least_inverted;

  tagline_least #(.N(WAYS), .WIDTH(3)) oldest (.words_i(~row_i), .least_o(least_inverted), .which_o(victim_o));
  tagline_match #(.N(WAYS), .WIDTH(3)) find_oldest (.words_i(row_i), .key_i(OLDEST_FRIENDLY), .match_o(at_oldest));

  wire evicts_friendly = evict_i && ~least_inverted != AVERSE;
  wire ages = hit_way_i == '0 && !write_back && friendly && (at_oldest & ~fill_way_i) == '0;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [2:0] rrpv = row_i[way*3+:3];
    // Nothing is known of a write-back, so it keeps its way's RRPV.
    wire [2:0] used = write_back ? rrpv : friendly ? '0 : AVERSE;
    assign row_o[way*3+:3] = used_way[way] ? used : ages && rrpv < OLDEST_FRIENDLY ? rrpv + 1'b1 : rrpv;
  end

  assign reset_row_o = {WAYS{AVERSE}};

  // ---- Learning

  wire learns = commit_i && !write_back;
  wire sampled, reused, kept, from_backlog;
  wire unused_displaced, unused_expired, unused_room;
  wire [SLOT_WIRES-1:0] slot;
  wire [STAMP_BITS-1:0] age;
  wire [SIGNATURE-1:0] last_signature, victim_signature, backlog_signature, unused_signature;
  wire [COUNTS_BITS-1:0] counts_q, counts_d;
  wire [WAYS*SIGNATURE-1:0] users_q, users_d;

  tagline_sampler #(
      .SETS(SETS), .WAYS(WAYS), .SLOT_BITS(SLOT_BITS), .SIGNATURE(SIGNATURE), .STAMP_BITS(STAMP_BITS), .LINES_PER_WAY(6)
  ) sampler (
      .clk_i, .move_i, .clear_i, .clear_at_i, .next_set_i, .next_tag_i, .sampled_o(sampled), .slot_o(slot),
      .record_i(learns), .signature_i(signature), .reused_o(reused), .displaced_o(unused_displaced),
      .last_signature_o(last_signature), .age_o(age),
      .expired_o(unused_expired), .expired_signature_o(unused_signature), .forget_i(1'b0));

  tagline_table #(.INDEX_BITS(SLOT_BITS), .WIDTH(COUNTS_BITS + WAYS * SIGNATURE)) histories (
      .clk_i, .move_i, .clear_i, .clear_at_i, .read_at_i(SLOT_WIRES'(next_set_i)), .rows_o({counts_q, users_q}),
      .write_i(commit_i && sampled), .write_at_i(slot), .row_i({write_back ? counts_q : counts_d, users_d}));

  // A line counts as prefetched from such a fill until any other kind of access.
  for (genvar way = 0; way < WAYS; way++) begin : g_user
    wire [SIGNATURE-1:0] last = users_q[way*SIGNATURE+:SIGNATURE];
    wire [SIGNATURE-1:0] user = write_back ? last : signature;
    wire prefetched = prefetch && (fill_way_i[way] || last[SIGNATURE-1]);
    assign users_d[way*SIGNATURE+:SIGNATURE] = !used_way[way] ? last : prefetched ? user : user & ~PREFETCH_BIT;
  end

  wire judged = sampled && reused && (!prefetch || age < STAMP_BITS'(PREFETCH_PATIENCE));

  tagline_optgen #(.MOMENTS(MOMENTS), .CAPACITY(CAPACITY), .AGE_BITS(STAMP_BITS)) optgen (
      .counts_i(counts_q), .reuse_i(judged), .age_i(age), .kept_o(kept), .counts_o(counts_d));

  tagline_select #(.N(WAYS), .WIDTH(SIGNATURE)) read_victim (
      .words_i(users_q), .which_i(victim_o), .word_o(victim_signature));

  tagline_backlog #(.SIGNATURE(SIGNATURE)) backlog (
      .clk_i, .clear_i, .port_free_i(learns && !judged), .take_o(from_backlog), .signature_o(backlog_signature),
      .room_o(unused_room), .put_i(commit_i && sampled && evicts_friendly), .signature_i(victim_signature));

  tagline_counter_table #(.SIGNATURE(SIGNATURE), .COUNTER(COUNTER), .INITIAL(1 << (COUNTER - 1))) counters (
      .clk_i, .move_i, .clear_i, .clear_at_i,
      .next_signature_i(next_prefetch_i ? next_hash | PREFETCH_BIT : next_hash & ~PREFETCH_BIT),
      .signature_o(signature), .counter_o(counter), .step_i((learns && judged) || from_backlog),
      .step_signature_i(judged ? last_signature : backlog_signature), .up_i(kept));
endmodule
