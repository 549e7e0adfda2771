`include "tagline_policy.svh"

// A set-associative, non-blocking cache in four stages: Accept, Read, Decide and Data.
//
// Every channel is valid/ready, and what a channel carries is zero while it is not valid. A request reads or writes one
// word: 8 bytes, or the whole of a shorter line. Responses may come out of order. Memory must answer reads in order.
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
    // Derived: not to be overridden.
    parameter integer WORD_BITS = LINE_BYTES < 8 ? 8 * LINE_BYTES : 64,
    parameter integer WORDS = 8 * LINE_BYTES / WORD_BITS,
    parameter integer USED_BITS = $clog2(MSHRS + 1)
) (
    input wire clk_i,
    input wire rst_ni,  // synchronous

    input  wire                    req_valid_i,
    output wire                    req_ready_o,
    input  wire [     ID_BITS-1:0] req_id_i,
    input  wire                    req_write_i,
    input  wire [ADDRESS_BITS-1:0] req_address_i,
    input  wire [   WORD_BITS-1:0] req_data_i,

    output wire                 rsp_valid_o,
    input  wire                 rsp_ready_i,
    output wire [  ID_BITS-1:0] rsp_id_o,
    output wire                 rsp_hit_o,
    output wire                 rsp_bypass_o,
    output wire                 rsp_writeback_o,  // it evicted a dirty line
    output wire [WORD_BITS-1:0] rsp_data_o,       // the word, after the access

    output wire                       mem_req_valid_o,
    input  wire                       mem_req_ready_i,
    output wire                       mem_req_write_o,
    output wire [   ADDRESS_BITS-1:0] mem_req_address_o,  // of a line
    output wire [          WORDS-1:0] mem_req_mask_o,     // the words to write
    output wire [WORDS*WORD_BITS-1:0] mem_req_data_o,

    input  wire                       mem_rsp_valid_i,
    output wire                       mem_rsp_ready_o,
    input  wire [WORDS*WORD_BITS-1:0] mem_rsp_data_i,

    // For performance counters.
    output wire [          5:0] stall_o,  // one-hot, from bit 0: victim, mshrs, targets, writeback, response, refill
    output wire [USED_BITS-1:0] mshrs_used_o
);
  localparam integer SET_AT = $clog2(LINE_BYTES);
  localparam integer TAG_AT = SET_AT + $clog2(SETS);
  localparam integer SET_BITS = `TAGLINE_WIRES($clog2(SETS));
  localparam integer TAG_BITS = `TAGLINE_WIRES(ADDRESS_BITS - TAG_AT);
  localparam integer SLOT_BITS = `TAGLINE_WIRES($clog2(SETS * WAYS));
  localparam integer INDEX_BITS = `TAGLINE_WIRES($clog2(WORDS));
  localparam integer TAG_ROW_BITS = WAYS * (TAG_BITS + 2);
  localparam integer POLICY_BITS = `TAGLINE_POLICY_ROW_BITS;
  localparam integer POLICY_ROW_BITS = `TAGLINE_WIRES(POLICY_BITS);
  localparam integer TARGET_BITS = ID_BITS + 4 + INDEX_BITS + WORD_BITS;
  localparam [ADDRESS_BITS-1:0] LINE_MASK = {ADDRESS_BITS{1'b1}} << SET_AT;
  localparam [ADDRESS_BITS-1:0] TAG_MASK = {ADDRESS_BITS{1'b1}} << TAG_AT;

  if (SETS != 1 << $clog2(SETS) || LINE_BYTES != 1 << SET_AT) begin : g_wrong_geometry
    // There is no such module: this stops elaboration in every tool.
    tagline_error_sets_and_line_bytes_must_be_powers_of_two error ();
  end

  function automatic [SET_BITS-1:0] set_of(input [ADDRESS_BITS-1:0] address);
    set_of = SETS > 1 ? SET_BITS'(64'(address) >> SET_AT) : '0;
  endfunction

  // ---- Accept and Read: the first three stages move together, or not at all.

  wire clearing;
  wire [SET_BITS-1:0] clear_set;
  wire move = !clearing && stall_o == '0;

  reg read_valid_q, decide_valid_q;
  reg read_write_q, decide_write_q;
  reg [ID_BITS-1:0] read_id_q, decide_id_q;
  reg [ADDRESS_BITS-1:0] read_address_q, decide_address_q;
  reg [WORD_BITS-1:0] read_data_q, decide_data_q;

  assign req_ready_o = move;

  always @(posedge clk_i) begin
    if (move) begin
      {read_valid_q, decide_valid_q} <= {req_valid_i, read_valid_q};
      {read_write_q, decide_write_q} <= {req_write_i, read_write_q};
      {read_id_q, decide_id_q} <= {req_id_i, read_id_q};
      {read_address_q, decide_address_q} <= {req_address_i, read_address_q};
      {read_data_q, decide_data_q} <= {req_data_i, read_data_q};
    end
    if (!rst_ni) {read_valid_q, decide_valid_q} <= '0;
  end

  wire [SET_BITS-1:0] accept_set = set_of(req_address_i);
  wire [SET_BITS-1:0] read_set = set_of(read_address_q);
  wire [SET_BITS-1:0] decide_set = set_of(decide_address_q);

  wire updates;  // the request in Decide writes its rows as it leaves
  wire accept = move && req_valid_i;
  wire commit = move && updates;
  wire [SET_BITS-1:0] write_set = clearing ? clear_set : decide_set;

  wire [TAG_ROW_BITS-1:0] tag_ram_row, tag_row_q, tag_row_d;
  wire [POLICY_ROW_BITS-1:0] policy_ram_row, policy_row_q, policy_row_d, policy_reset_row;

  tagline_clear #(.SETS(SETS), .SET_BITS(SET_BITS)) clear (.clk_i, .rst_ni, .clearing_o(clearing), .set_o(clear_set));

  tagline_ram #(.DEPTH(SETS), .WIDTH(TAG_ROW_BITS)) tag_ram (
      .clk_i, .read_i(accept), .read_at_i(accept_set), .data_o(tag_ram_row),
      .write_i(clearing || commit), .write_at_i(write_set), .data_i(clearing ? TAG_ROW_BITS'(0) : tag_row_d));

  tagline_ram #(.DEPTH(SETS), .WIDTH(POLICY_BITS)) policy_ram (
      .clk_i, .read_i(accept), .read_at_i(accept_set), .data_o(policy_ram_row),
      .write_i(clearing || commit), .write_at_i(write_set), .data_i(clearing ? policy_reset_row : policy_row_d));

  tagline_forward #(.SET_BITS(SET_BITS), .WIDTH(TAG_ROW_BITS)) tag_forward (
      .clk_i, .rst_ni, .move_i(move), .read_valid_i(read_valid_q), .read_set_i(read_set), .ram_row_i(tag_ram_row),
      .updates_i(updates), .decide_set_i(decide_set), .new_row_i(tag_row_d), .row_o(tag_row_q));

  tagline_forward #(.SET_BITS(SET_BITS), .WIDTH(POLICY_ROW_BITS)) policy_forward (
      .clk_i, .rst_ni, .move_i(move), .read_valid_i(read_valid_q), .read_set_i(read_set), .ram_row_i(policy_ram_row),
      .updates_i(updates), .decide_set_i(decide_set), .new_row_i(policy_row_d), .row_o(policy_row_q));

  // ---- Decide

  wire [TAG_BITS-1:0] decide_tag = TAG_BITS'(decide_address_q >> TAG_AT);
  wire [INDEX_BITS-1:0] decide_index = WORDS > 1 ? INDEX_BITS'(64'(decide_address_q) >> 3) : '0;
  wire [WAYS*TAG_BITS-1:0] tags;
  wire [WAYS-1:0] valid, hit_way, policy_way;
  wire [TAG_BITS-1:0] victim_tag;
  wire [SLOT_BITS-1:0] way;
  wire policy_bypass, writeback;

  wire hit = hit_way != '0;
  wire unallocated = WRITE_ALLOCATE == 0 && decide_write_q && !hit;  // the policy never sees such a write
  wire bypass = unallocated || policy_bypass;
  wire [WAYS-1:0] fill_way = unallocated ? '0 : policy_way;
  wire fetch = !hit && !(bypass && decide_write_q);
  wire post = writeback || (decide_write_q && (bypass || WRITE_THROUGH != 0));

  assign updates = decide_valid_q && !unallocated;

  tagline_tag_row #(.WAYS(WAYS), .TAG_BITS(TAG_BITS)) tag_row (
      .row_i(tag_row_q), .tag_i(decide_tag), .tags_o(tags), .valid_o(valid), .hit_way_o(hit_way),
      .fill_way_i(fill_way), .dirties_i(decide_write_q && WRITE_THROUGH == 0),
      .victim_tag_o(victim_tag), .victim_dirty_o(writeback), .row_o(tag_row_d));

  tagline_policy #(.SETS(SETS), .WAYS(WAYS), .TAG_BITS(TAG_BITS), `TAGLINE_POLICY_OVERRIDES) policy (
      .clk_i, .rst_ni, .commit_i(commit), .set_i(decide_set), .tag_i(decide_tag), .tags_i(tags), .valid_i(valid),
      .hit_way_i(hit_way), .row_i(policy_row_q), .fill_way_o(policy_way), .bypass_o(policy_bypass),
      .row_o(policy_row_d), .reset_row_o(policy_reset_row));

  tagline_encode #(.N(WAYS), .WIDTH(SLOT_BITS)) used_way (.which_i(hit_way | fill_way), .index_o(way));

  wire [SLOT_BITS-1:0] slot = SLOT_BITS'(decide_set * WAYS) + way;
  wire [ADDRESS_BITS-1:0] line_address = decide_address_q & LINE_MASK;
  wire [ADDRESS_BITS-1:0] victim_address = ADDRESS_BITS'(victim_tag) << TAG_AT | line_address & ~TAG_MASK;
  wire [TARGET_BITS-1:0] target = {decide_id_q, decide_write_q, hit, bypass, writeback, decide_index, decide_data_q};

  wire in_flight, targets_full, mshrs_full, serving, writes_full;
  wire advance = !rsp_valid_o || rsp_ready_i;  // the Data stage does its work and takes more
  wire refill = advance && (serving || mem_rsp_valid_i);
  wire leave = move && decide_valid_q;

  wire [5:0] hazards = {
    refill, !advance, post && writes_full, hit && in_flight && targets_full, fetch && mshrs_full, fetch && in_flight
  };

  tagline_lowest #(.N(6)) first_hazard (.bits_i(decide_valid_q ? hazards : 6'b0), .lowest_o(stall_o));

  // ---- The way to memory: reads and writes leave in the order in which Decide made them.

  wire read_waits, write_is_next, write_ready, load;
  wire [USED_BITS-1:0] reads_made_d, reads_sent;
  wire [ADDRESS_BITS-1:0] read_line, write_line;
  wire [SLOT_BITS-1:0] served_slot;
  wire [TARGET_BITS-1:0] served_target;
  wire [WORDS-1:0] write_mask;
  wire [WORDS*WORD_BITS-1:0] load_data, write_data;

  wire offer_read = read_waits && !write_is_next;

  assign mem_req_write_o = write_is_next && write_ready;
  assign mem_req_valid_o = mem_req_write_o || offer_read;
  assign mem_req_address_o = mem_req_write_o ? write_line : offer_read ? read_line : '0;
  assign mem_req_mask_o = mem_req_write_o ? write_mask : '0;
  assign mem_req_data_o = mem_req_write_o ? write_data : '0;
  assign mem_rsp_ready_o = advance && !serving && !clearing;

  tagline_mshrs #(
      .DEPTH(MSHRS), .TARGETS(TARGETS), .ADDRESS_BITS(ADDRESS_BITS), .SLOT_BITS(SLOT_BITS), .TARGET_BITS(TARGET_BITS)
  ) mshrs (
      .clk_i, .rst_ni, .used_o(mshrs_used_o), .full_o(mshrs_full),
      .slot_i(slot), .has_slot_i(!bypass), .in_flight_o(in_flight), .targets_full_o(targets_full),
      .allocate_i(leave && fetch), .add_target_i(leave && hit && in_flight), .address_i(line_address), .target_i(target),
      .reads_made_o(reads_made_d), .reads_sent_o(reads_sent),
      .read_waits_o(read_waits), .read_address_o(read_line), .send_i(offer_read && mem_req_ready_i),
      .serving_o(serving), .serve_i(refill), .served_slot_o(served_slot), .served_target_o(served_target));

  tagline_writeback_buffer #(
      .DEPTH(WRITEBACK_BUFFER), .ADDRESS_BITS(ADDRESS_BITS), .READS_BITS(USED_BITS), .WORDS(WORDS), .WORD_BITS(WORD_BITS)
  ) writes (
      .clk_i, .rst_ni, .full_o(writes_full),
      .reserve_i(leave && post), .address_i(writeback ? victim_address : line_address),
      .mask_i(writeback ? {WORDS{1'b1}} : WORDS'(1) << decide_index), .reads_before_i(reads_made_d),
      .load_i(load), .data_i(load_data),
      .reads_sent_i(reads_sent), .is_next_o(write_is_next), .ready_o(write_ready),
      .address_o(write_line), .mask_o(write_mask), .data_o(write_data), .send_i(mem_req_write_o && mem_req_ready_i));

  // ---- Data: what comes from memory goes first.

  wire [ID_BITS-1:0] next_id;
  wire next_write, next_hit, next_bypass, next_writeback;
  wire [INDEX_BITS-1:0] next_index;
  wire [WORD_BITS-1:0] next_data;

  assign {next_id, next_write, next_hit, next_bypass, next_writeback, next_index, next_data} =
      refill ? served_target : target;

  tagline_data_stage #(
      .SLOTS(SETS * WAYS), .WORDS(WORDS), .WORD_BITS(WORD_BITS), .ID_BITS(ID_BITS)
  ) data (
      .clk_i, .rst_ni, .advance_i(advance),
      .respond_i(refill || (leave && !fetch && !in_flight)), .post_i(leave && post), .refill_i(refill && !serving),
      .id_i(next_id), .write_i(next_write), .hit_i(next_hit), .bypass_i(next_bypass), .writeback_i(next_writeback),
      .slot_i(refill ? served_slot : slot), .index_i(next_index), .data_i(next_data), .line_i(mem_rsp_data_i),
      .load_o(load), .load_data_o(load_data),
      .rsp_valid_o, .rsp_id_o, .rsp_hit_o, .rsp_bypass_o, .rsp_writeback_o, .rsp_data_o);
endmodule
