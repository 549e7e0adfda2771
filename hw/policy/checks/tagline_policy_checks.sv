`include "tagline_checks.svh"
`include "tagline_policy.svh"

// What every policy promises of its choice, and what each family's row must satisfy whenever an access uses it.
module tagline_policy_checks #(
    parameter integer WAYS = 4,
    parameter integer TAG_BITS = 8,
    parameter integer ROW_BITS = 8,
    parameter [0:0] MAY_BYPASS = 1'b0,
    parameter [0:0] HAS_POINTER = 1'b0,  // the row is the number of a way
    parameter [0:0] HAS_RANKS = 1'b0,  // the row starts with a rank stack
    parameter integer COUNT_BITS = 0,  // if not 0, the row ends with a count of this width for each way
    parameter integer QUEUE = 0,  // if not 0, the row ends with the length and the entries of a tag queue of this capacity
    parameter integer ENTRY_BITS = TAG_BITS,
    parameter [0:0] QUEUES_GHOSTS = 1'b0
) (
    input wire                clk_i,
    input wire                rst_ni,
    input wire                commit_i,
    input wire [TAG_BITS-1:0] tag_i,
    input wire [    WAYS-1:0] valid_i,
    input wire [    WAYS-1:0] hit_way_i,
    input wire [    WAYS-1:0] fill_way_i,
    input wire                bypass_i,
    input wire [ROW_BITS-1:0] row_i
);
  /* verilator coverage_off */
  localparam integer RANK_BITS = $clog2(WAYS);

  wire hit = hit_way_i != '0;
  wire fill = fill_way_i != '0;
  wire unused = &{1'b0, tag_i, row_i};

  `TAGLINE_ASSERT(victim_is_one_hot, !commit_i || `TAGLINE_AT_MOST_ONE(fill_way_i))
  `TAGLINE_ASSERT(access_hits_fills_or_bypasses, !commit_i || 2'(hit) + 2'(fill) + 2'(bypass_i) == 2'd1)
  `TAGLINE_ASSERT(empty_way_fills_first, !commit_i || &valid_i || (fill_way_i & valid_i) == '0)

  if (MAY_BYPASS) begin : g_bypass
    `TAGLINE_COVER(policy_bypasses, commit_i && bypass_i)
  end else begin : g_no_bypass
    `TAGLINE_ASSERT(policy_never_bypasses, !commit_i || !bypass_i)
  end

  if (HAS_POINTER && WAYS > 1) begin : g_pointer
    `TAGLINE_ASSERT(pointer_names_a_way, !commit_i || 32'(row_i) < WAYS)
  end

  if (HAS_RANKS && WAYS > 1) begin : g_ranks
    reg [WAYS-1:0] taken;

    always @* begin
      taken = '0;
      for (integer way = 0; way < WAYS; way = way + 1) taken = taken | WAYS'(1) << row_i[way*RANK_BITS+:RANK_BITS];
    end

    `TAGLINE_ASSERT(ranks_are_a_permutation, !commit_i || &taken)
  end

  if (COUNT_BITS > 0) begin : g_counts
    wire [WAYS-1:0] is_zero;

    tagline_match #(.N(WAYS), .WIDTH(COUNT_BITS)) find_zeros (
        .words_i(row_i[ROW_BITS-1-:WAYS*COUNT_BITS]), .key_i(COUNT_BITS'(0)), .match_o(is_zero));

    `TAGLINE_ASSERT(only_empty_ways_count_zero, !commit_i || is_zero == ~valid_i)
  end

  if (QUEUE > 0) begin : g_queue
    localparam integer ENTRIES_AT = ROW_BITS - QUEUE * ENTRY_BITS;
    localparam integer LENGTH_BITS = $clog2(QUEUE + 1);

    wire [31:0] length = 32'(row_i[ENTRIES_AT-1-:LENGTH_BITS]);

    `TAGLINE_ASSERT(queue_never_overflows, !commit_i || length <= QUEUE)
    `TAGLINE_COVER(tag_queue_full, commit_i && length == QUEUE)

    if (QUEUES_GHOSTS) begin : g_ghosts
      wire [QUEUE-1:0] own;

      for (genvar slot = 0; slot < QUEUE; slot++) begin : g_slot
        assign own[slot] = slot < length && row_i[ENTRIES_AT+slot*ENTRY_BITS+:TAG_BITS] == tag_i;
      end

      `TAGLINE_ASSERT(line_has_one_ghost_at_most, !commit_i || `TAGLINE_AT_MOST_ONE(own))
      `TAGLINE_ASSERT(resident_line_has_no_ghost, !commit_i || !hit || own == '0)
      `TAGLINE_COVER(miss_finds_its_ghost, commit_i && own != '0)
    end
  end
  /* verilator coverage_on */
endmodule
