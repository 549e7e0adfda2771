`include "tagline_policy.svh"

// mockingjay. The row holds a clock, and for each way a countdown to its predicted use: ticks, and whether it is overdue.
// Tables hold the reuse distances and the sampler.
module tagline_mockingjay #(
    parameter integer SETS = 4,
    parameter integer WAYS = 4,
    parameter integer SLOT_BITS = 1,
    parameter integer SIGNATURE = 11,
    // Derived: not to be overridden.
    parameter integer SET_BITS = `TAGLINE_WIRES($clog2(SETS)),
    parameter integer TICK_BITS = `TAGLINE_WIRES($clog2(WAYS)),
    parameter integer ROW_BITS = 3 + WAYS * (TICK_BITS + 1)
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
    input  wire [ROW_BITS-1:0] row_i,
    output wire [    WAYS-1:0] victim_o,
    output wire [ROW_BITS-1:0] row_o
);
  localparam integer SPAN = `TAGLINE_MAX(2, WAYS);
  localparam integer INFINITE = 8 * SPAN - 1;
  localparam integer DISTANCE_BITS = TICK_BITS + 3;
  localparam [DISTANCE_BITS-1:0] LONGEST = DISTANCE_BITS'(INFINITE - 22 * SPAN / 16);
  localparam [TICK_BITS-1:0] INFINITE_TICKS = TICK_BITS'(SPAN - 1);
  localparam integer WAY_BITS = TICK_BITS + 1;

  // Whether the request hits is not known a stage early, so both of its signatures are looked up.
  wire [SIGNATURE-1:0] next_if_hit, next_if_miss, if_hit, if_miss;
  wire [DISTANCE_BITS-1:0] hit_distance, miss_distance;
  wire prefetch, write_back;

  tagline_crc #(.STEPS(3), .BITS(SIGNATURE)) hit_crc (
      .word_i(next_source_i << 2 | 64'({1'b1, next_prefetch_i})), .hash_o(next_if_hit));
  tagline_crc #(.STEPS(3), .BITS(SIGNATURE)) miss_crc (
      .word_i(next_source_i << 2 | 64'(next_prefetch_i)), .hash_o(next_if_miss));
  tagline_stage #(.WIDTH(2)) kind (
      .clk_i, .move_i, .data_i({next_prefetch_i, next_write_back_i}), .data_o({prefetch, write_back}));

  // ---- The set

  wire [2:0] clock_q;
  wire [WAYS*WAY_BITS-1:0] countdowns_q, countdowns_d;

  assign {clock_q, countdowns_q} = row_i;
  assign row_o = {write_back ? clock_q : clock_q + 1'b1, countdowns_d};

  // The overdue bit lies below the ticks, so it breaks ties.
  wire [WAY_BITS-1:0] least_inverted;
  wire [WAYS-1:0] furthest;
  tagline_least #(.N(WAYS), .WIDTH(WAY_BITS)) find_furthest (
      .words_i(~countdowns_q), .least_o(least_inverted), .which_o(furthest));

  wire unused = least_inverted[0];
  wire further_still = miss_distance > LONGEST || miss_distance[3+:TICK_BITS] > ~least_inverted[1+:TICK_BITS];
  assign victim_o = further_still && !write_back ? '0 : furthest;

  wire hit = hit_way_i != '0;
  wire [DISTANCE_BITS-1:0] distance = hit ? hit_distance : miss_distance;
  wire [WAY_BITS-1:0] started = {write_back || distance > LONGEST ? INFINITE_TICKS : distance[3+:TICK_BITS], write_back};

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [TICK_BITS-1:0] ticks;
    wire overdue;
    assign {ticks, overdue} = countdowns_q[way*WAY_BITS+:WAY_BITS];

    wire starts = fill_way_i[way] || (hit_way_i[way] && !write_back);
    wire steps = !write_back && clock_q == '0 && ticks != INFINITE_TICKS;
    wire [WAY_BITS-1:0] stepped = overdue || ticks == '0 ? {ticks + 1'b1, 1'b1} : {ticks - 1'b1, 1'b0};
    assign countdowns_d[way*WAY_BITS+:WAY_BITS] = starts ? started : steps ? stepped : {ticks, overdue};
  end

  // ---- Learning

  wire learns = commit_i && !write_back;
  wire sampled, reused, displaced, expired, from_backlog, room;
  wire [`TAGLINE_WIRES(SLOT_BITS)-1:0] unused_slot;
  wire [DISTANCE_BITS:0] age;
  wire [SIGNATURE-1:0] last_signature, expired_signature, backlog_signature;

  tagline_sampler #(
      .SETS(SETS), .WAYS(WAYS), .SLOT_BITS(SLOT_BITS), .SIGNATURE(SIGNATURE), .STAMP_BITS(DISTANCE_BITS + 1),
      .LINES_PER_WAY(5), .OLDEST(INFINITE)
  ) sampler (
      .clk_i, .move_i, .clear_i, .clear_at_i, .next_set_i, .next_tag_i, .sampled_o(sampled), .slot_o(unused_slot),
      .record_i(learns), .signature_i(hit ? if_hit : if_miss), .reused_o(reused), .displaced_o(displaced),
      .last_signature_o(last_signature), .age_o(age),
      .expired_o(expired), .expired_signature_o(expired_signature), .forget_i(room));

  wire has_lesson = sampled && (reused || displaced);

  tagline_backlog #(.SIGNATURE(SIGNATURE)) backlog (
      .clk_i, .clear_i, .port_free_i(learns && !has_lesson), .take_o(from_backlog), .signature_o(backlog_signature),
      .room_o(room), .put_i(learns && sampled && expired), .signature_i(expired_signature));

  tagline_distance_table #(.SIGNATURE(SIGNATURE), .INFINITE(INFINITE), .TOLERANCE(SPAN)) distances (
      .clk_i, .move_i, .clear_i, .clear_at_i, .next_signatures_i({next_if_hit, next_if_miss}),
      .signatures_o({if_hit, if_miss}), .distances_o({hit_distance, miss_distance}),
      .train_i((learns && has_lesson) || from_backlog),
      .train_signature_i(has_lesson ? last_signature : backlog_signature),
      .reused_i(sampled && reused && age <= (DISTANCE_BITS + 1)'(INFINITE)), .sample_i(prefetch ? age << 1 : age));
endmodule
