`include "tagline_policy.svh"

// Every replacement policy behind one port list.
//
// The outputs follow from the inputs within the cycle. The parent keeps one row per set, starts each as reset_row_o,
// and stores row_o when it raises commit_i. Only global state (the generator, PSEL and tables) is held here.
//
// A table takes a cycle to read, so the request's fields come a stage early, on the next_ ports. A field that the policy
// does not read has one wire, which is ignored.
module tagline_policy #(
    parameter integer SETS = 2048,
    parameter integer WAYS = 32,
    parameter integer TAG_BITS = 31,
    parameter integer LINE_BYTES = 64,
    `TAGLINE_POLICY_PARAMETERS,
    // Derived: not to be overridden.
    parameter integer SET_BITS = `TAGLINE_WIRES($clog2(SETS)),
    parameter integer ROW_BITS = `TAGLINE_WIRES(`TAGLINE_POLICY_ROW_BITS),
    parameter integer KIND_BITS = `TAGLINE_WIRES(`TAGLINE_POLICY_KIND_BITS),
    parameter integer MASTER_BITS = `TAGLINE_WIRES(`TAGLINE_POLICY_MASTER_BITS),
    parameter integer PC_BITS = `TAGLINE_WIRES(`TAGLINE_POLICY_PC_BITS),
    parameter integer LINE_BITS = `TAGLINE_WIRES(`TAGLINE_POLICY_LINE_BITS)
) (
    input  wire                     clk_i,
    input  wire                     rst_ni,      // synchronous
    input  wire                     clear_i,     // the walk after reset, during which nothing moves
    input  wire [             31:0] clear_at_i,  // counts its cycles from 0
    input  wire                     move_i,      // the next request enters Decide at this edge
    input  wire [     SET_BITS-1:0] next_set_i,
    input  wire                     next_write_i,
    input  wire [    KIND_BITS-1:0] next_kind_i,
    input  wire [  MASTER_BITS-1:0] next_master_i,
    input  wire [      PC_BITS-1:0] next_pc_i,
    input  wire [    LINE_BITS-1:0] next_line_i,  // the line's first address
    input  wire                     commit_i,    // the access takes effect at this edge; only with move_i
    input  wire [     SET_BITS-1:0] set_i,
    input  wire [     TAG_BITS-1:0] tag_i,
    input  wire [WAYS*TAG_BITS-1:0] tags_i,      // the set's tags, way 0 lowest
    input  wire [         WAYS-1:0] valid_i,
    input  wire [         WAYS-1:0] hit_way_i,   // one-hot; 0 on a miss
    input  wire [     ROW_BITS-1:0] row_i,
    output wire [         WAYS-1:0] fill_way_o,  // one-hot; 0 on a hit or a bypass
    output wire                     bypass_o,    // row_o must be stored even so
    output wire [     ROW_BITS-1:0] row_o,
    output wire [     ROW_BITS-1:0] reset_row_o
);
  localparam IS_LRU = POLICY == "lru" || POLICY == "mru" || POLICY == "lip" || POLICY == "bip" || POLICY == "dip";
  localparam IS_RRIP = POLICY == "nru" || POLICY == "srrip" || POLICY == "srrip-fp" || POLICY == "brrip"
      || POLICY == "drrip";
  localparam IS_LFU = POLICY == "lfu" || POLICY == "lfu-aging" || POLICY == "lfu-star-aging";
  localparam IS_TWO_QUEUES = POLICY == "2q" || POLICY == "2q-full";
  localparam IS_DUEL = POLICY == "dip" || POLICY == "drrip";
  localparam IS_BIMODAL = POLICY == "bip" || POLICY == "brrip" || IS_DUEL;
  localparam HAS_RANKS = IS_LRU || IS_TWO_QUEUES || POLICY == "window-lfu" || POLICY == "lirs" || POLICY == "fbr";
  localparam MAY_HAVE_NO_VICTIM = POLICY == "lfu-star" || POLICY == "lfu-star-aging" || POLICY == "mockingjay";
  localparam integer SLOT_BITS = `TAGLINE_POLICY_SLOT_BITS;

  wire [WAYS-1:0] first_empty;
  wire [WAYS-1:0] victim;  // the way that a full set would give up, or 0 for none
  wire admit;  // a miss may be cached
  wire favoured;  // a new line gets its policy's usual place, and not that of the next victim

  // What the next request's signature is made from, and its other fields as policies want them.
  wire [63:0] next_source =
      BY == "pc" ? 64'(next_pc_i) : BY == "master" ? 64'({next_master_i, next_write_i}) : 64'(next_line_i) >> REGION;
  wire [63:0] next_tag = 64'(next_line_i) >> $clog2(LINE_BYTES) >> $clog2(SETS);
  wire next_write_back = 3'(next_kind_i) == 3'd3;
  wire next_prefetch = 3'(next_kind_i) == 3'd4;

  wire miss = hit_way_i == '0;
  wire full = &valid_i;
  wire fill = miss && admit && (!full || !MAY_HAVE_NO_VICTIM || victim != '0);
  wire evict = fill && full;

  tagline_lowest #(.N(WAYS)) empty (.bits_i(~valid_i), .lowest_o(first_empty));

  assign fill_way_o = miss && admit ? (full ? victim : first_empty) : '0;
  assign bypass_o = miss && !fill;

  // No one policy reads all of these.
  wire unused = &{1'b0, clk_i, rst_ni, commit_i, set_i, tag_i, tags_i, row_i, evict, favoured, IN, SLOT_BITS};
  wire unused_request = &{1'b0, clear_i, clear_at_i, move_i, next_set_i, next_source, next_tag, next_write_back, next_prefetch};

  if (IS_BIMODAL) begin : g_bimodal
    tagline_bimodal #(
        .SETS(SETS), .SEED(SEED), .THROTTLE(THROTTLE), .DUEL(IS_DUEL), .PSEL(PSEL), .PERIOD(PERIOD)
    ) insertion (.clk_i, .rst_ni, .set_i, .fill_i(commit_i && fill), .favoured_o(favoured));
  end else begin : g_fixed
    assign favoured = POLICY != "lip";
  end

  if (POLICY != "lru-k") begin : g_admit_all
    assign admit = 1'b1;
  end

  if (!HAS_RANKS && POLICY != "hawkeye") begin : g_starts_at_zero
    assign reset_row_o = 0;
  end

  if (IS_LRU) begin : g_lru
    tagline_lru #(.WAYS(WAYS), .EVICT_NEWEST(POLICY == "mru")) lru (
        .hit_way_i, .fill_way_i(fill_way_o), .favoured_i(favoured), .row_i, .victim_o(victim), .row_o, .reset_row_o);
  end else if (IS_RRIP) begin : g_rrip
    tagline_rrip #(.WAYS(WAYS), .M(POLICY == "nru" ? 1 : M), .FREQUENCY_PRIORITY(POLICY == "srrip-fp")) rrip (
        .hit_way_i, .fill_way_i(fill_way_o), .evict_i(evict), .favoured_i(favoured), .row_i, .victim_o(victim), .row_o);
  end else if (POLICY == "rand") begin : g_rand
    tagline_rand #(.WAYS(WAYS), .SEED(SEED)) random (.clk_i, .rst_ni, .evict_i(commit_i && evict), .victim_o(victim));
    assign row_o = '0;
  end else if (POLICY == "fifo") begin : g_fifo
    tagline_fifo #(.WAYS(WAYS)) fifo (.fill_i(fill), .row_i, .victim_o(victim), .row_o);
  end else if (POLICY == "plru") begin : g_plru
    tagline_plru #(.WAYS(WAYS)) plru (.used_way_i(hit_way_i | fill_way_o), .row_i, .victim_o(victim), .row_o);
  end else if (IS_LFU) begin : g_lfu
    tagline_lfu #(
        .WAYS(WAYS), .BITS(BITS), .AGING(POLICY != "lfu"), .LIMIT(LIMIT), .STAR(POLICY == "lfu-star-aging")
    ) lfu (.hit_way_i, .fill_way_i(fill_way_o), .row_i, .victim_o(victim), .row_o);
  end else if (POLICY == "lfu-star") begin : g_lfu_star
    tagline_lfu_star #(.WAYS(WAYS)) lfu_star (.hit_way_i, .row_i, .victim_o(victim), .row_o);
  end else if (POLICY == "window-lfu") begin : g_window_lfu
    tagline_window_lfu #(.WAYS(WAYS), .TAG_BITS(TAG_BITS), .WINDOW(WINDOW), .ROW_BITS(ROW_BITS)) window_lfu (
        .tag_i, .tags_i, .used_way_i(hit_way_i | fill_way_o), .row_i,
        .victim_o(victim), .row_o, .reset_row_o);
  end else if (IS_TWO_QUEUES) begin : g_two_queues
    tagline_two_queues #(
        .WAYS(WAYS), .TAG_BITS(TAG_BITS), .IN(IN), .PROMOTE_ON_HIT(POLICY == "2q"),
        .GHOSTS(POLICY == "2q" ? 0 : GHOSTS), .ROW_BITS(ROW_BITS)
    ) two_queues (
        .tag_i, .tags_i, .hit_way_i, .fill_way_i(fill_way_o), .evict_i(evict), .row_i,
        .victim_o(victim), .row_o, .reset_row_o);
  end else if (POLICY == "lru-k") begin : g_lru_k
    tagline_lru_k #(
        .WAYS(WAYS), .TAG_BITS(TAG_BITS), .K(K), .BITS(BITS), .CRP(ADMIT != 0 ? 0 : CRP), .GHOSTS(GHOSTS),
        .ADMIT(ADMIT != 0), .ROW_BITS(ROW_BITS)
    ) lru_k (
        .tag_i, .tags_i, .hit_way_i, .fill_way_i(fill_way_o), .evict_i(evict), .row_i,
        .admit_o(admit), .victim_o(victim), .row_o);
  end else if (POLICY == "lirs") begin : g_lirs
    tagline_lirs #(.WAYS(WAYS), .TAG_BITS(TAG_BITS), .HIR(HIR), .GHOSTS(GHOSTS), .ROW_BITS(ROW_BITS)) lirs (
        .tag_i, .tags_i, .hit_way_i, .fill_way_i(fill_way_o), .evict_i(evict), .row_i,
        .victim_o(victim), .row_o, .reset_row_o);
  end else if (POLICY == "fbr") begin : g_fbr
    tagline_fbr #(.WAYS(WAYS), .NEW(NEW), .OLD(OLD), .BITS(BITS), .LIMIT(LIMIT), .ROW_BITS(ROW_BITS)) fbr (
        .hit_way_i, .fill_way_i(fill_way_o), .row_i, .victim_o(victim), .row_o, .reset_row_o);
  end else if (POLICY == "rrip") begin : g_rrip_by_kind
    wire write;
    tagline_stage direction (.clk_i, .move_i, .data_i(next_write_i), .data_o(write));
    tagline_rrip_by_kind #(
        .WAYS(WAYS), .M(M), .READ_FILL(READ_FILL), .WRITE_FILL(WRITE_FILL), .READ_HIT(READ_HIT), .WRITE_HIT(WRITE_HIT)
    ) rrip (.write_i(write), .hit_way_i, .fill_way_i(fill_way_o), .evict_i(evict), .row_i, .victim_o(victim), .row_o);
  end else if (POLICY == "ship") begin : g_ship
    tagline_ship #(.WAYS(WAYS), .M(M), .SIGNATURE(SIGNATURE), .COUNTER(COUNTER)) ship (
        .clk_i, .move_i, .commit_i, .clear_i, .clear_at_i, .next_source_i(next_source),
        .hit_way_i, .fill_way_i(fill_way_o), .evict_i(evict), .row_i, .victim_o(victim), .row_o);
  end else if (POLICY == "hawkeye") begin : g_hawkeye
    tagline_hawkeye #(.SETS(SETS), .WAYS(WAYS), .SLOT_BITS(SLOT_BITS), .SIGNATURE(SIGNATURE), .COUNTER(COUNTER)) hawkeye (
        .clk_i, .move_i, .commit_i, .clear_i, .clear_at_i, .next_set_i, .next_tag_i(next_tag),
        .next_source_i(next_source), .next_prefetch_i(next_prefetch), .next_write_back_i(next_write_back),
        .hit_way_i, .fill_way_i(fill_way_o), .evict_i(evict), .row_i, .victim_o(victim), .row_o, .reset_row_o);
  end else if (POLICY == "mockingjay") begin : g_mockingjay
    tagline_mockingjay #(.SETS(SETS), .WAYS(WAYS), .SLOT_BITS(SLOT_BITS), .SIGNATURE(SIGNATURE)) mockingjay (
        .clk_i, .move_i, .commit_i, .clear_i, .clear_at_i, .next_set_i, .next_tag_i(next_tag),
        .next_source_i(next_source), .next_prefetch_i(next_prefetch), .next_write_back_i(next_write_back),
        .hit_way_i, .fill_way_i(fill_way_o), .row_i, .victim_o(victim), .row_o);
  end else if (POLICY == "tagline") begin : g_tagline
    wire write;
    tagline_stage direction (.clk_i, .move_i, .data_i(next_write_i), .data_o(write));
    tagline_tagline #(.SETS(SETS), .WAYS(WAYS)) tagline (
        .clk_i, .rst_ni, .commit_i, .set_i, .write_i(write), .hit_way_i, .fill_way_i(fill_way_o), .fill_i(fill),
        .row_i, .victim_o(victim), .row_o);
  end else begin : g_unknown
    // There is no such module: an unknown name stops elaboration in every tool.
    tagline_error_unknown_policy error ();
  end

`ifndef SYNTHESIS
  /* verilator coverage_off */
  localparam HAS_GHOSTS = POLICY == "2q-full" || POLICY == "lru-k" || POLICY == "lirs";

  tagline_policy_checks #(
      .WAYS(WAYS), .TAG_BITS(TAG_BITS), .ROW_BITS(ROW_BITS),
      .MAY_BYPASS(MAY_HAVE_NO_VICTIM || POLICY == "lru-k" && ADMIT != 0), .HAS_POINTER(POLICY == "fifo"),
      .HAS_RANKS(HAS_RANKS),
      .COUNT_BITS(IS_LFU || POLICY == "fbr" ? BITS : 0),
      .QUEUE(HAS_GHOSTS ? GHOSTS : POLICY == "window-lfu" ? WINDOW : 0),
      .ENTRY_BITS(TAG_BITS + (POLICY == "lru-k" ? (K - 1) * (BITS + 1) : 0)), .QUEUES_GHOSTS(HAS_GHOSTS)
  ) checks (
      .clk_i, .rst_ni, .commit_i, .tag_i, .valid_i, .hit_way_i, .fill_way_i(fill_way_o), .bypass_i(bypass_o), .row_i);
  /* verilator coverage_on */
`endif
endmodule
