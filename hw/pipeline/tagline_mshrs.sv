`include "tagline_checks.svh"
`include "tagline_policy.svh"

// The miss status holding registers: one for each read from memory, with the requests that wait for it, its targets.
// Memory answers in order, so they form a queue. Nothing is added in a cycle that serves a target.
//
// Several MSHRs can be bound for one slot. A request joins the newest, so all that use a slot are served in order. An MSHR
// that only keeps such a place in the queue reads no sector, and memory never hears of it.
module tagline_mshrs #(
    parameter integer DEPTH = 4,
    parameter integer TARGETS = 2,
    parameter integer ADDRESS_BITS = 16,
    parameter integer SLOT_BITS = 4,
    parameter integer TARGET_BITS = 8,
    parameter integer SECTORS = 1,
    parameter integer PARTIAL_FETCH = 0,
    parameter integer DETACH = 0,
    // Derived: not to be overridden.
    parameter integer COUNT_BITS = $clog2(DEPTH + 1)
) (
    input  wire                  clk_i,
    input  wire                  rst_ni,
    output wire [COUNT_BITS-1:0] used_o,
    output wire                  full_o,

    // From Decide.
    input  wire [   SLOT_BITS-1:0] slot_i,
    input  wire                    has_slot_i,      // low for a line that the cache does not keep
    output wire                    in_flight_o,     // an MSHR is filling that slot
    output wire                    targets_full_o,  // and has no room
    input  wire                    allocate_i,
    input  wire                    add_target_i,
    input  wire [ADDRESS_BITS-1:0] address_i,
    input  wire [     SECTORS-1:0] sectors_i,       // to be read
    input  wire [ TARGET_BITS-1:0] target_i,
    input  wire                    owe_i,           // the MSHR that is filling the slot must write back dirty_i
    input  wire [     SECTORS-1:0] dirty_i,
    output wire                    owed_o,          // an MSHR has yet to write back the line at address_i

    // To memory.
    output wire [  COUNT_BITS-1:0] reads_made_o,  // this cycle's included
    output wire [  COUNT_BITS-1:0] reads_sent_o,
    output wire                    read_waits_o,
    output wire [ADDRESS_BITS-1:0] read_address_o,
    output wire [     SECTORS-1:0] read_sectors_o,
    input  wire                    send_i,

    // To the Data stage: the targets of the oldest MSHR, one a cycle, and then the write-back that it owes.
    output wire                    serving_o,  // it has work left that needs nothing from memory
    input  wire                    serve_i,
    output wire [   SLOT_BITS-1:0] served_slot_o,
    output wire [     SECTORS-1:0] served_sectors_o,
    output wire [ TARGET_BITS-1:0] served_target_o,
    output wire                    paying_o,   // that work is its write-back
    output wire [ADDRESS_BITS-1:0] paid_address_o,
    output wire [     SECTORS-1:0] paid_sectors_o
);
  localparam integer ENTRY_BITS = `TAGLINE_WIRES($clog2(DEPTH));
  localparam integer PLACE_BITS = `TAGLINE_WIRES($clog2(TARGETS));
  localparam integer ROW_BITS = `TAGLINE_WIRES($clog2(DEPTH * TARGETS));
  localparam MAY_READ_NOTHING = PARTIAL_FETCH != 0 && DETACH != 0;
  localparam READS_WHOLE_LINES = SECTORS == 1 && !MAY_READ_NOTHING;

  reg [ADDRESS_BITS-1:0] address_q[0:DEPTH-1];
  reg [SECTORS-1:0] sectors_q[0:DEPTH-1];
  reg [PLACE_BITS-1:0] last_place_q[0:DEPTH-1];  // of the MSHR's newest target
  reg [TARGET_BITS-1:0] target_q[0:DEPTH*TARGETS-1];
  reg [DEPTH*SLOT_BITS-1:0] slots_q;
  reg [DEPTH-1:0] filling_q;  // the MSHR is the newest for its slot
  reg [PLACE_BITS-1:0] served_q;

  wire [ENTRY_BITS-1:0] newest, unsent, oldest, filler;
  wire [COUNT_BITS-1:0] allocated, freed;
  wire [DEPTH-1:0] same_slot;
  wire owes;
  wire serves_target = serve_i && !paying_o;
  wire finish = serves_target && served_q == last_place_q[oldest];
  wire free = finish && !owes || serve_i && paying_o;

  tagline_pointer #(.DEPTH(DEPTH)) tail (.clk_i, .rst_ni, .step_i(allocate_i), .entry_o(newest), .count_o(allocated));
  tagline_pointer #(.DEPTH(DEPTH)) sent (.clk_i, .rst_ni, .step_i(send_i), .entry_o(unsent), .count_o(reads_sent_o));
  tagline_pointer #(.DEPTH(DEPTH)) head (.clk_i, .rst_ni, .step_i(free), .entry_o(oldest), .count_o(freed));

  tagline_match #(.N(DEPTH), .WIDTH(SLOT_BITS)) compare (.words_i(slots_q), .key_i(slot_i), .match_o(same_slot));
  tagline_encode #(.N(DEPTH), .WIDTH(ENTRY_BITS)) which (.which_i(same_slot & filling_q), .index_o(filler));

  wire [ENTRY_BITS-1:0] entry = allocate_i ? newest : filler;
  wire [PLACE_BITS-1:0] place = allocate_i ? '0 : last_place_q[filler] + 1'b1;

  function automatic [ROW_BITS-1:0] row_of(input [ENTRY_BITS-1:0] of_entry, input [PLACE_BITS-1:0] at_place);
    row_of = ROW_BITS'(of_entry * TARGETS) + ROW_BITS'(at_place);
  endfunction

  always @(posedge clk_i) begin
    if (allocate_i) begin
      if (has_slot_i && (SECTORS > 1 || DETACH != 0)) filling_q <= filling_q & ~same_slot;
      address_q[newest] <= address_i;
      sectors_q[newest] <= sectors_i;
      slots_q[newest*SLOT_BITS+:SLOT_BITS] <= slot_i;
      filling_q[newest] <= has_slot_i;
    end
    if (allocate_i || add_target_i) begin
      target_q[row_of(entry, place)] <= target_i;
      last_place_q[entry] <= place;
    end
    if (serves_target) served_q <= finish ? '0 : served_q + 1'b1;
    if (free) filling_q[oldest] <= 1'b0;
    if (!rst_ni) begin
      filling_q <= '0;
      served_q <= '0;
    end
  end

  if (DETACH != 0) begin : g_detach
    wire [DEPTH*ADDRESS_BITS-1:0] lines;

    for (genvar i = 0; i < DEPTH; i++) begin : g_line
      assign lines[i*ADDRESS_BITS+:ADDRESS_BITS] = address_q[i];
    end

    tagline_debts #(.DEPTH(DEPTH), .ADDRESS_BITS(ADDRESS_BITS), .SECTORS(SECTORS)) debts (
        .clk_i, .rst_ni, .owe_i, .debtor_i(filler), .dirty_i, .lines_i(lines), .line_i(address_i), .owed_o,
        .oldest_i(oldest), .finish_i(finish), .owes_o(owes), .paying_o, .dirty_o(paid_sectors_o),
        .paid_i(serve_i && paying_o));

    assign paid_address_o = address_q[oldest];
  end else begin : g_stall
    wire unused = &{1'b0, owe_i, dirty_i};
    assign {owes, owed_o, paying_o, paid_address_o, paid_sectors_o} = '0;
  end

  wire needs_no_line = MAY_READ_NOTHING && freed != reads_sent_o && served_sectors_o == '0;

  assign used_o = allocated - freed;
  assign full_o = used_o == COUNT_BITS'(DEPTH);
  assign in_flight_o = has_slot_i && (same_slot & filling_q) != '0;
  assign targets_full_o = last_place_q[filler] == PLACE_BITS'(TARGETS - 1);
  assign reads_made_o = allocated + COUNT_BITS'(allocate_i);
  assign read_waits_o = allocated != reads_sent_o;
  assign read_address_o = address_q[unsent];
  assign read_sectors_o = READS_WHOLE_LINES ? '1 : sectors_q[unsent];
  assign serving_o = served_q != '0 || paying_o || needs_no_line;
  assign served_slot_o = slots_q[oldest*SLOT_BITS+:SLOT_BITS];
  assign served_sectors_o = READS_WHOLE_LINES ? '1 : sectors_q[oldest];
  assign served_target_o = target_q[row_of(oldest, served_q)];

`ifndef SYNTHESIS
  /* verilator coverage_off */
  `TAGLINE_ASSERT(mshrs_never_overflow, !allocate_i || !full_o)
  `TAGLINE_ASSERT(targets_never_overflow, !add_target_i || in_flight_o && !targets_full_o)
  `TAGLINE_ASSERT(one_mshr_is_newest_for_a_slot, `TAGLINE_AT_MOST_ONE(same_slot & filling_q))
  `TAGLINE_ASSERT(free_mshrs_fill_nothing, used_o != '0 || filling_q == '0)
  `TAGLINE_ASSERT(only_sent_reads_are_served, !serve_i || freed != reads_sent_o)
  `TAGLINE_ASSERT(nothing_is_added_while_serving, !serve_i || !(allocate_i || add_target_i))

  `TAGLINE_COVER(mshrs_full, full_o)
  `TAGLINE_COVER(request_under_a_fill, add_target_i)
  `TAGLINE_COVER(request_takes_last_target, add_target_i && place == PLACE_BITS'(TARGETS - 1))
  /* verilator coverage_on */
`endif
endmodule
