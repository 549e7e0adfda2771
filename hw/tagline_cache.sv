`include "tagline_checks.svh"
`include "tagline_policy.svh"

// A set-associative, non-blocking cache in four stages: Accept, Read, Decide and Data.
//
// Every channel is valid/ready, and what a channel carries is zero while it is not valid. Responses may come out of
// order. Memory must answer reads in order.
//
// A lane is the part of a line that has one bit of a mask. In a plain cache it is a word (8 bytes, or the whole of a
// shorter line), and a request reads or writes one. With sectors or partial fetches it is a byte, and a request covers a
// range of them.
module tagline_cache #(
    parameter integer SETS = 2048,  // a power of two
    parameter integer WAYS = 32,
    parameter integer LINE_BYTES = 64,  // a power of two
    parameter integer ADDRESS_BITS = 48,  // at most 64
    parameter integer WRITE_THROUGH = 0,
    parameter integer WRITE_ALLOCATE = 1,
    parameter integer MSHRS = 16,
    parameter integer TARGETS = 8,  // requests that can wait in one MSHR
    parameter integer WRITEBACK_BUFFER = 8,
    parameter integer ID_BITS = $clog2(MSHRS * TARGETS + 5),  // ids are only passed on, so any width will do
    `TAGLINE_POLICY_PARAMETERS,
    parameter integer SECTORS = 1,  // in a line; a power of two
    parameter integer PARTIAL_FETCH = 0,  // a write does not fetch a sector that it covers
    parameter integer XOR_INDEX = 0,
    parameter integer TAG_LATENCY = 1,
    parameter integer DATA_LATENCY = 1,
    parameter integer DETACH = 0,  // a miss does not wait for its victim's fill
    // Derived: not to be overridden.
    parameter integer RANGES = SECTORS > 1 || PARTIAL_FETCH != 0 ? 1 : 0,
    parameter integer WORD_BITS = LINE_BYTES < 8 ? 8 * LINE_BYTES : 64,
    parameter integer WORDS = 8 * LINE_BYTES / WORD_BITS,
    parameter integer LINE_BITS = 8 * LINE_BYTES,
    parameter integer DATA_BITS = RANGES != 0 ? LINE_BITS : WORD_BITS,
    parameter integer LANES = RANGES != 0 ? LINE_BYTES : WORDS,
    parameter integer OFFSET_BITS = `TAGLINE_WIRES($clog2(LINE_BYTES)),
    parameter integer USED_BITS = $clog2(MSHRS + 1)
) (
    input wire clk_i,
    input wire rst_ni,  // synchronous

    input  wire                    req_valid_i,
    output wire                    req_ready_o,
    input  wire [     ID_BITS-1:0] req_id_i,
    input  wire                    req_write_i,
    input  wire [ADDRESS_BITS-1:0] req_address_i,
    input  wire [   DATA_BITS-1:0] req_data_i,
`ifdef TAGLINE_LENGTH_PORT
    input  wire [ OFFSET_BITS-1:0] req_length_i,  // the bytes covered, less one; they must lie in one line
`endif
`ifdef TAGLINE_KIND_PORT
    input  wire [             2:0] req_kind_i,    // 0 read, 1 write, 2 fetch, 3 write-back, 4 prefetch
`endif
`ifdef TAGLINE_MASTER_PORT
    input  wire [            31:0] req_master_i,
`endif
`ifdef TAGLINE_PC_PORT
    input  wire [            63:0] req_pc_i,
`endif

    output wire                 rsp_valid_o,
    input  wire                 rsp_ready_i,
    output wire [  ID_BITS-1:0] rsp_id_o,
    output wire                 rsp_hit_o,
    output wire                 rsp_bypass_o,
    output wire                 rsp_writeback_o,  // it evicted a dirty line
    output wire [DATA_BITS-1:0] rsp_data_o,       // the request's lanes, after the access

    output wire                    mem_req_valid_o,
    input  wire                    mem_req_ready_i,
    output wire                    mem_req_write_o,
    output wire [ADDRESS_BITS-1:0] mem_req_address_o,  // of a line
    output wire [       LANES-1:0] mem_req_mask_o,     // the lanes to write, or with ranges also to read
    output wire [   LINE_BITS-1:0] mem_req_data_o,

    input  wire                 mem_rsp_valid_i,
    output wire                 mem_rsp_ready_o,
    input  wire [LINE_BITS-1:0] mem_rsp_data_i,

    // For performance counters.
    output wire [          5:0] stall_o,  // one-hot, from bit 0: victim, mshrs, targets, writeback, response, refill
    output wire [USED_BITS-1:0] mshrs_used_o
);
  localparam integer SET_AT = $clog2(LINE_BYTES);
  localparam integer TAG_AT = SET_AT + $clog2(SETS);
  localparam integer SET_BITS = `TAGLINE_WIRES($clog2(SETS));
  localparam integer TAG_BITS = `TAGLINE_WIRES(ADDRESS_BITS - TAG_AT);
  localparam integer SLOT_BITS = `TAGLINE_WIRES($clog2(SETS * WAYS));
  localparam integer SPAN_BITS = RANGES != 0 ? 2 * OFFSET_BITS : `TAGLINE_WIRES($clog2(WORDS));
  localparam integer TAG_ROW_BITS = WAYS * (TAG_BITS + 2 * SECTORS);
  localparam integer POLICY_BITS = `TAGLINE_POLICY_ROW_BITS;
  localparam integer POLICY_ROW_BITS = `TAGLINE_WIRES(POLICY_BITS);
  localparam integer REQUEST_BITS = ID_BITS + 1 + ADDRESS_BITS + SET_BITS + SPAN_BITS + DATA_BITS;
  localparam integer TARGET_BITS = ID_BITS + 5 + SPAN_BITS + DATA_BITS;
  localparam [ADDRESS_BITS-1:0] LINE_MASK = {ADDRESS_BITS{1'b1}} << SET_AT;

  // There are no such modules: naming one stops elaboration in every tool.
  if (SETS != 1 << $clog2(SETS) || LINE_BYTES != 1 << SET_AT) begin : g_wrong_geometry
    tagline_error_sets_and_line_bytes_must_be_powers_of_two error ();
  end
  if (SECTORS < 1 || LINE_BYTES % SECTORS != 0 || TAG_LATENCY < 1 || DATA_LATENCY < 1) begin : g_wrong_option
    tagline_error_sectors_must_divide_the_line_and_latencies_be_positive error ();
  end

  // ---- Accept and Read: the first three stages move together, or not at all.

  wire clearing;
  wire [31:0] clear_at;
  wire [SET_BITS-1:0] accept_set, read_set, decide_set;
  wire [SPAN_BITS-1:0] accept_span, read_span, decide_span;
  wire move = !clearing && stall_o == '0;

  assign req_ready_o = move;

  tagline_set_index #(.SETS(SETS), .SET_BITS(SET_BITS), .XOR_INDEX(XOR_INDEX)) index (
      .line_i(64'(req_address_i) >> SET_AT), .set_o(accept_set));

  if (RANGES == 0) begin : g_word
    assign accept_span = WORDS > 1 ? SPAN_BITS'(64'(req_address_i) >> 3) : '0;
  end else begin : g_range
`ifdef TAGLINE_LENGTH_PORT
    wire [OFFSET_BITS-1:0] first = LINE_BYTES > 1 ? OFFSET_BITS'(req_address_i) : '0;
    assign accept_span = {first + req_length_i, first};
`else
    tagline_error_define_TAGLINE_LENGTH_PORT error ();
`endif
  end

  // What is named read_ is in the last cycle of Read.
  wire read_valid, decide_valid, read_write, decide_write;
  wire [ID_BITS-1:0] read_id, decide_id;
  wire [ADDRESS_BITS-1:0] read_address, decide_address;
  wire [DATA_BITS-1:0] read_data, decide_data;

  tagline_occupancy #(.STAGES(TAG_LATENCY)) read_flag (
      .clk_i, .rst_ni, .shift_i(move), .valid_i(req_valid_i), .valid_o(read_valid));
  tagline_delay #(.STAGES(TAG_LATENCY), .WIDTH(REQUEST_BITS)) read_latch (
      .clk_i, .shift_i(move),
      .data_i({accept_set, req_id_i, req_write_i, req_address_i, accept_span, req_data_i}),
      .data_o({read_set, read_id, read_write, read_address, read_span, read_data}));

  tagline_occupancy decide_flag (
      .clk_i, .rst_ni, .shift_i(move), .valid_i(read_valid), .valid_o(decide_valid));
  tagline_delay #(.WIDTH(REQUEST_BITS)) decide_latch (
      .clk_i, .shift_i(move),
      .data_i({read_set, read_id, read_write, read_address, read_span, read_data}),
      .data_o({decide_set, decide_id, decide_write, decide_address, decide_span, decide_data}));

  // What only a policy reads has a port and latches only where the port's macro is defined.
  wire [2:0] read_kind;
  wire [31:0] read_master;
  wire [63:0] read_pc;

`ifdef TAGLINE_KIND_PORT
  tagline_delay #(.STAGES(TAG_LATENCY), .WIDTH(3)) kind_latch (
      .clk_i, .shift_i(move), .data_i(req_kind_i), .data_o(read_kind));
`else
  assign read_kind = 3'(read_write);
`endif
`ifdef TAGLINE_MASTER_PORT
  tagline_delay #(.STAGES(TAG_LATENCY), .WIDTH(32)) master_latch (
      .clk_i, .shift_i(move), .data_i(req_master_i), .data_o(read_master));
`else
  assign read_master = '0;
  if (`TAGLINE_POLICY_MASTER_BITS > 0) begin : g_no_master
    tagline_error_define_TAGLINE_MASTER_PORT error ();
  end
`endif
`ifdef TAGLINE_PC_PORT
  tagline_delay #(.STAGES(TAG_LATENCY), .WIDTH(64)) pc_latch (
      .clk_i, .shift_i(move), .data_i(req_pc_i), .data_o(read_pc));
`else
  assign read_pc = '0;
  if (`TAGLINE_POLICY_PC_BITS > 0) begin : g_no_pc
    tagline_error_define_TAGLINE_PC_PORT error ();
  end
`endif
`ifdef TAGLINE_LENGTH_PORT
  wire unused_length = &{1'b0, req_length_i};  // in a design without ranges
`endif
  wire [63:0] read_line_address = 64'(read_address) >> SET_AT << SET_AT;
  wire unused = &{1'b0, read_kind, read_master, read_pc, read_line_address};  // the policy takes only what it reads

  wire updates;  // the request in Decide writes its rows as it leaves
  wire accept = move && req_valid_i;
  wire commit = move && updates;
  wire [SET_BITS-1:0] write_set = clearing ? SET_BITS'(clear_at % SETS) : decide_set;

  wire [TAG_ROW_BITS-1:0] tag_ram_row, tag_row_q, tag_row_d;
  wire [POLICY_ROW_BITS-1:0] policy_ram_row, policy_row_q, policy_row_d, policy_reset_row;

  tagline_clear #(.ROWS(`TAGLINE_POLICY_CLEAR_ROWS)) clear (.clk_i, .rst_ni, .clearing_o(clearing), .row_o(clear_at));

  tagline_ram #(.DEPTH(SETS), .WIDTH(TAG_ROW_BITS)) tag_ram (
      .clk_i, .read_i(accept), .read_at_i(accept_set), .data_o(tag_ram_row),
      .write_i(clearing || commit), .write_at_i(write_set), .data_i(clearing ? TAG_ROW_BITS'(0) : tag_row_d));

  tagline_ram #(.DEPTH(SETS), .WIDTH(POLICY_BITS)) policy_ram (
      .clk_i, .read_i(accept), .read_at_i(accept_set), .data_o(policy_ram_row),
      .write_i(clearing || commit), .write_at_i(write_set), .data_i(clearing ? policy_reset_row : policy_row_d));

  tagline_forward #(.LATENCY(TAG_LATENCY), .SET_BITS(SET_BITS), .WIDTH(TAG_ROW_BITS)) tag_forward (
      .clk_i, .rst_ni, .move_i(move), .ram_row_i(tag_ram_row), .read_valid_i(read_valid), .read_set_i(read_set),
      .updates_i(updates), .decide_set_i(decide_set), .new_row_i(tag_row_d), .row_o(tag_row_q));

  tagline_forward #(.LATENCY(TAG_LATENCY), .SET_BITS(SET_BITS), .WIDTH(POLICY_ROW_BITS)) policy_forward (
      .clk_i, .rst_ni, .move_i(move), .ram_row_i(policy_ram_row), .read_valid_i(read_valid), .read_set_i(read_set),
      .updates_i(updates), .decide_set_i(decide_set), .new_row_i(policy_row_d), .row_o(policy_row_q));

  // ---- Decide

  wire [TAG_BITS-1:0] decide_tag = TAG_BITS'(decide_address >> TAG_AT);
  wire [ADDRESS_BITS-1:0] line_address = decide_address & LINE_MASK;
  wire [LANES-1:0] lanes;
  wire [SECTORS-1:0] touched, needed, held, victim_dirty;
  wire [WAYS*TAG_BITS-1:0] tags;
  wire [WAYS-1:0] valid, hit_way, policy_way;
  wire [TAG_BITS-1:0] victim_tag;
  wire [SLOT_BITS-1:0] way;
  wire policy_bypass;

  tagline_span #(.LANES(LANES), .SPAN_BITS(SPAN_BITS)) span (.span_i(decide_span), .lanes_o(lanes));
  tagline_sectors #(.SECTORS(SECTORS), .LANES(LANES), .PARTIAL_FETCH(PARTIAL_FETCH)) sectors (
      .lanes_i(lanes), .write_i(decide_write), .touched_o(touched), .needed_o(needed));

  wire present = held != '0;  // the line is there, though perhaps not every touched sector
  wire hit = (touched & ~held) == '0;
  wire unallocated = WRITE_ALLOCATE == 0 && decide_write && !hit;
  wire bypass = unallocated || policy_bypass;
  wire replaces = !present && !bypass;
  wire has_slot = present || !bypass;
  wire writeback = victim_dirty != '0;
  wire passes_on = decide_write && (bypass || WRITE_THROUGH != 0);
  wire [WAYS-1:0] fill_way = unallocated ? '0 : policy_way;
  wire [SECTORS-1:0] fetched = bypass && decide_write ? '0 : needed & ~held;

  // The policy never sees a write that allocates nothing, unless its line is there.
  assign updates = decide_valid && (present || !unallocated);

  tagline_tag_row #(.WAYS(WAYS), .TAG_BITS(TAG_BITS), .SECTORS(SECTORS)) tag_row (
      .row_i(tag_row_q), .tag_i(decide_tag), .tags_o(tags), .valid_o(valid), .hit_way_o(hit_way), .held_o(held),
      .fill_way_i(fill_way), .validate_i(unallocated ? SECTORS'(0) : touched),
      .dirties_i(decide_write && WRITE_THROUGH == 0),
      .victim_tag_o(victim_tag), .victim_dirty_o(victim_dirty), .row_o(tag_row_d));

  tagline_policy #(
      .SETS(SETS), .WAYS(WAYS), .TAG_BITS(TAG_BITS), .LINE_BYTES(LINE_BYTES), `TAGLINE_POLICY_OVERRIDES
  ) policy (
      .clk_i, .rst_ni, .clear_i(clearing), .clear_at_i(clear_at), .move_i(move),
      .next_set_i(read_set), .next_write_i(read_write),
      .next_kind_i(read_kind[`TAGLINE_WIRES(`TAGLINE_POLICY_KIND_BITS)-1:0]),
      .next_master_i(read_master[`TAGLINE_WIRES(`TAGLINE_POLICY_MASTER_BITS)-1:0]),
      .next_pc_i(read_pc[`TAGLINE_WIRES(`TAGLINE_POLICY_PC_BITS)-1:0]),
      .next_line_i(read_line_address[`TAGLINE_WIRES(`TAGLINE_POLICY_LINE_BITS)-1:0]),
      .commit_i(commit), .set_i(decide_set), .tag_i(decide_tag), .tags_i(tags), .valid_i(valid),
      .hit_way_i(hit_way), .row_i(policy_row_q), .fill_way_o(policy_way), .bypass_o(policy_bypass),
      .row_o(policy_row_d), .reset_row_o(policy_reset_row));

  tagline_encode #(.N(WAYS), .WIDTH(SLOT_BITS)) used_way (.which_i(hit_way | fill_way), .index_o(way));

  // The index is its own inverse: from a tag and a set it gives the lowest bits of the line's number.
  wire [63:0] victim_high = 64'(victim_tag) << $clog2(SETS);
  wire [SET_BITS-1:0] victim_low;

  tagline_set_index #(.SETS(SETS), .SET_BITS(SET_BITS), .XOR_INDEX(XOR_INDEX)) victim_index (
      .line_i(victim_high | 64'(decide_set)), .set_o(victim_low));

  wire [ADDRESS_BITS-1:0] victim_address = ADDRESS_BITS'((victim_high | 64'(victim_low)) << SET_AT);
  wire [SLOT_BITS-1:0] slot = SLOT_BITS'(decide_set * WAYS) + way;
  wire [TARGET_BITS-1:0] target = {decide_id, decide_write, hit, bypass, writeback, has_slot, decide_span, decide_data};

  wire in_flight, targets_full, mshrs_full, owed, serving, writes_full;
  wire victim_in_flight = replaces && in_flight;
  wire detaches = DETACH != 0 && victim_in_flight;
  wire takes_mshr = fetched != '0 || detaches;
  wire joins_mshr = in_flight && !takes_mshr;
  wire writes_memory = writeback || passes_on;
  wire defers = writeback && detaches;  // the victim's MSHR writes it back

  wire advance = !rsp_valid_o || rsp_ready_i;  // the Data stage does its work and takes more
  wire refill = advance && (serving || mem_rsp_valid_i);
  wire leave = move && decide_valid;
  wire post = leave && writes_memory && !defers;

  wire [5:0] hazards = {
    refill,
    !advance,
    writes_memory && writes_full || owed,
    joins_mshr && targets_full,
    takes_mshr && mshrs_full,
    victim_in_flight && DETACH == 0
  };

  tagline_lowest #(.N(6)) first_hazard (.bits_i(decide_valid ? hazards : 6'b0), .lowest_o(stall_o));

  // ---- The way to memory

  wire read_waits, read_sent, write_is_next, write_ready, write_sent, paying, load;
  wire [USED_BITS-1:0] reads_made_d, reads_sent;
  wire [ADDRESS_BITS-1:0] read_line, write_line, paid_line;
  wire [SECTORS-1:0] read_sectors, served_sectors, paid_sectors;
  wire [SLOT_BITS-1:0] served_slot;
  wire [TARGET_BITS-1:0] served_target;
  wire [LANES-1:0] dirty_lanes, write_mask;
  wire [LINE_BITS-1:0] load_data, write_data;

  wire pay = refill && paying;

  assign mem_rsp_ready_o = advance && !serving && !clearing;

  tagline_mshrs #(
      .DEPTH(MSHRS), .TARGETS(TARGETS), .ADDRESS_BITS(ADDRESS_BITS), .SLOT_BITS(SLOT_BITS), .TARGET_BITS(TARGET_BITS),
      .SECTORS(SECTORS), .PARTIAL_FETCH(PARTIAL_FETCH), .DETACH(DETACH)
  ) mshrs (
      .clk_i, .rst_ni, .used_o(mshrs_used_o), .full_o(mshrs_full),
      .slot_i(slot), .has_slot_i(has_slot), .in_flight_o(in_flight), .targets_full_o(targets_full),
      .allocate_i(leave && takes_mshr), .add_target_i(leave && joins_mshr),
      .address_i(line_address), .sectors_i(fetched), .target_i(target),
      .owe_i(leave && defers), .dirty_i(victim_dirty), .owed_o(owed),
      .reads_made_o(reads_made_d), .reads_sent_o(reads_sent),
      .read_waits_o(read_waits), .read_address_o(read_line), .read_sectors_o(read_sectors), .send_i(read_sent),
      .serving_o(serving), .serve_i(refill), .served_slot_o(served_slot), .served_sectors_o(served_sectors),
      .served_target_o(served_target), .paying_o(paying), .paid_address_o(paid_line), .paid_sectors_o(paid_sectors));

  tagline_spread #(.N(SECTORS), .TIMES(LANES / SECTORS)) written_back (
      .mask_i(pay ? paid_sectors : victim_dirty), .mask_o(dirty_lanes));

  tagline_writeback_buffer #(
      .DEPTH(WRITEBACK_BUFFER), .ADDRESS_BITS(ADDRESS_BITS), .READS_BITS(USED_BITS), .LANES(LANES), .LINE_BITS(LINE_BITS)
  ) writes (
      .clk_i, .rst_ni, .full_o(writes_full), .claim_i(leave && writes_memory),
      .reserve_i(post || pay), .address_i(pay ? paid_line : writeback ? victim_address : line_address),
      .mask_i(pay || writeback ? dirty_lanes : lanes), .reads_before_i(reads_made_d),
      .load_i(load), .data_i(load_data),
      .reads_sent_i(reads_sent), .is_next_o(write_is_next), .ready_o(write_ready),
      .address_o(write_line), .mask_o(write_mask), .data_o(write_data), .send_i(write_sent));

  tagline_memory_port #(
      .ADDRESS_BITS(ADDRESS_BITS), .SECTORS(SECTORS), .LANES(LANES), .LINE_BITS(LINE_BITS), .RANGES(RANGES)
  ) memory_port (
      .read_waits_i(read_waits), .read_address_i(read_line), .read_sectors_i(read_sectors), .read_sent_o(read_sent),
      .write_is_next_i(write_is_next), .write_ready_i(write_ready), .write_address_i(write_line),
      .write_mask_i(write_mask), .write_data_i(write_data), .write_sent_o(write_sent),
      .mem_req_valid_o, .mem_req_ready_i, .mem_req_write_o, .mem_req_address_o, .mem_req_mask_o, .mem_req_data_o);

  // ---- Data: what comes from the MSHRs goes first.

  wire [ID_BITS-1:0] next_id;
  wire next_write, next_hit, next_bypass, next_writeback, next_has_slot;
  wire [SPAN_BITS-1:0] next_span;
  wire [DATA_BITS-1:0] next_data;

  assign {next_id, next_write, next_hit, next_bypass, next_writeback, next_has_slot, next_span, next_data} =
      refill ? served_target : target;

  tagline_data_stage #(
      .LATENCY(DATA_LATENCY), .SLOTS(SETS * WAYS), .SECTORS(SECTORS), .WORDS(WORDS), .WORD_BITS(WORD_BITS),
      .LANES(LANES), .DATA_BITS(DATA_BITS), .SPAN_BITS(SPAN_BITS), .ID_BITS(ID_BITS)
  ) data (
      .clk_i, .rst_ni, .advance_i(advance),
      .respond_i(refill && !paying || leave && !takes_mshr && !joins_mshr), .post_i(post || pay),
      .refill_i(refill && !serving ? served_sectors : SECTORS'(0)),
      .id_i(next_id), .write_i(next_write), .hit_i(next_hit), .bypass_i(next_bypass),
      .writeback_i(next_writeback || pay), .has_slot_i(next_has_slot), .slot_i(refill ? served_slot : slot),
      .span_i(next_span), .data_i(next_data), .line_i(mem_rsp_data_i),
      .load_o(load), .load_data_o(load_data),
      .rsp_valid_o, .rsp_id_o, .rsp_hit_o, .rsp_bypass_o, .rsp_writeback_o, .rsp_data_o);

`ifndef SYNTHESIS
  /* verilator coverage_off */
  `TAGLINE_ASSERT(tag_is_in_one_way_at_most, !decide_valid || `TAGLINE_AT_MOST_ONE(hit_way))
  `TAGLINE_ASSERT(only_valid_lines_are_written_back, !decide_valid || !writeback || (fill_way & valid) != '0)
  `TAGLINE_ASSERT(nothing_is_under_way_while_clearing, !clearing || !(decide_valid || rsp_valid_o || mem_req_valid_o))

  `TAGLINE_COVER(request_while_clearing, clearing && req_valid_i)
  `TAGLINE_COVER(eviction, leave && (fill_way & valid) != '0)
  `TAGLINE_COVER(read_waits_for_older_write, read_waits && write_is_next)
  `TAGLINE_COVER(write_waits_for_older_read, write_ready && !write_is_next)

  tagline_port_checks #(
      .ID_BITS(ID_BITS), .USED_BITS(USED_BITS), .RSP_BITS(3 + DATA_BITS), .MEM_REQ_BITS(ADDRESS_BITS + LANES + LINE_BITS),
      .PATIENCE(TAG_LATENCY + DATA_LATENCY + 5)
  ) port_checks (
      .clk_i, .rst_ni, .req_valid_i, .req_ready_i(req_ready_o), .req_id_i,
      .rsp_valid_i(rsp_valid_o), .rsp_ready_i, .rsp_id_i(rsp_id_o),
      .rsp_i({rsp_hit_o, rsp_bypass_o, rsp_writeback_o, rsp_data_o}),
      .mem_req_valid_i(mem_req_valid_o), .mem_req_ready_i, .mem_req_write_i(mem_req_write_o),
      .mem_req_i({mem_req_address_o, mem_req_mask_o, mem_req_data_o}),
      .mem_rsp_valid_i, .mem_rsp_ready_i(mem_rsp_ready_o));
  /* verilator coverage_on */
`endif
endmodule
