`include "tagline_policy.svh"

// The Data stage: its latch, the data array with a bank for each word of a line, and the response register. What it takes
// at one edge reaches the array at the next. LATENCY cycles later it is a response, or a load of the write-back buffer.
module tagline_data_stage #(
    parameter integer LATENCY = 1,
    parameter integer SLOTS = 4,
    parameter integer SECTORS = 1,
    parameter integer WORDS = 2,
    parameter integer WORD_BITS = 8,
    parameter integer LANES = 2,
    parameter integer DATA_BITS = 8,  // of a request: one lane, or the whole line
    parameter integer SPAN_BITS = 1,
    parameter integer ID_BITS = 4,
    // Derived: not to be overridden.
    parameter integer SLOT_BITS = `TAGLINE_WIRES($clog2(SLOTS)),
    parameter integer LINE_BITS = WORDS * WORD_BITS
) (
    input wire clk_i,
    input wire rst_ni,
    input wire advance_i,  // low while a response waits to be taken

    input wire                 respond_i,  // perform the request and answer it
    input wire                 post_i,     // give the write-back buffer the victim, or else the request's data
    input wire [  SECTORS-1:0] refill_i,   // the sectors of line_i that have come from memory for the request
    input wire [  ID_BITS-1:0] id_i,
    input wire                 write_i,
    input wire                 hit_i,
    input wire                 bypass_i,
    input wire                 writeback_i,
    input wire                 has_slot_i,
    input wire [SLOT_BITS-1:0] slot_i,
    input wire [SPAN_BITS-1:0] span_i,
    input wire [DATA_BITS-1:0] data_i,
    input wire [LINE_BITS-1:0] line_i,

    output wire                 load_o,
    output wire [LINE_BITS-1:0] load_data_o,

    output wire                 rsp_valid_o,
    output wire [  ID_BITS-1:0] rsp_id_o,
    output wire                 rsp_hit_o,
    output wire                 rsp_bypass_o,
    output wire                 rsp_writeback_o,
    output wire [DATA_BITS-1:0] rsp_data_o
);
  localparam integer LANE_BITS = LINE_BITS / LANES;
  localparam integer BANK_LANES = LANES / WORDS;
  localparam integer DATA_LANES = DATA_BITS / LANE_BITS;
  localparam integer PARTS = LINE_BITS / DATA_BITS;  // the places in a line that a request's data can have
  localparam integer PART_BITS = `TAGLINE_WIRES($clog2(PARTS));
  localparam integer ANSWER_BITS = ID_BITS + 3 + PART_BITS + DATA_LANES + DATA_BITS;

  // ---- The latch

  reg respond_q, post_q, write_q, hit_q, bypass_q, writeback_q, has_slot_q;
  reg [SECTORS-1:0] refill_q;
  reg [ID_BITS-1:0] id_q;
  reg [SLOT_BITS-1:0] slot_q;
  reg [SPAN_BITS-1:0] span_q;
  reg [DATA_BITS-1:0] data_q;
  reg [LINE_BITS-1:0] line_q;

  always @(posedge clk_i) begin
    if (advance_i) begin
      {respond_q, post_q, refill_q} <= {respond_i, post_i, refill_i};
      {write_q, hit_q, bypass_q, writeback_q, has_slot_q} <= {write_i, hit_i, bypass_i, writeback_i, has_slot_i};
      {id_q, slot_q, span_q} <= {id_i, slot_i, span_i};
      data_q <= data_i;
    end
    if (refill_i != '0) line_q <= line_i;
    if (!rst_ni) {respond_q, post_q} <= '0;
  end

  // ---- The array. A lane that the request writes or memory refills is new; the array has the others.

  wire [LANES-1:0] named, refilled;
  wire [LINE_BITS-1:0] new_line, bank_line;

  tagline_span #(.LANES(LANES), .SPAN_BITS(SPAN_BITS)) span (.span_i(span_q), .lanes_o(named));
  tagline_spread #(.N(SECTORS), .TIMES(LANES / SECTORS)) refill (.mask_i(refill_q), .mask_o(refilled));

  wire [LANES-1:0] written = write_q ? named : '0;
  wire [LANES-1:0] is_new = written | refilled;
  wire [LANES-1:0] from_array = named & ~is_new;
  wire cached = advance_i && respond_q && has_slot_q;
  wire evicts = advance_i && post_q && writeback_q;

  for (genvar lane = 0; lane < LANES; lane++) begin : g_lane
    assign new_line[lane*LANE_BITS+:LANE_BITS] =
        written[lane] ? data_q[lane%DATA_LANES*LANE_BITS+:LANE_BITS] : line_q[lane*LANE_BITS+:LANE_BITS];
  end

  for (genvar index = 0; index < WORDS; index++) begin : g_bank
    tagline_ram #(.DEPTH(SLOTS), .WIDTH(WORD_BITS), .LANES(BANK_LANES)) bank (
        .clk_i, .read_i(evicts || (cached && from_array[index*BANK_LANES+:BANK_LANES] != '0)), .read_at_i(slot_q),
        .data_o(bank_line[index*WORD_BITS+:WORD_BITS]),
        .write_i(cached ? is_new[index*BANK_LANES+:BANK_LANES] : BANK_LANES'(0)), .write_at_i(slot_q),
        .data_i(new_line[index*WORD_BITS+:WORD_BITS]));
  end

  // ---- The rest of the answer waits for the array's.

  wire [PART_BITS-1:0] part = PARTS > 1 ? PART_BITS'(span_q) : '0;
  wire [DATA_BITS-1:0] named_bits;

  tagline_spread #(.N(DATA_LANES), .TIMES(LANE_BITS)) named_data (
      .mask_i(named[part*DATA_LANES+:DATA_LANES]), .mask_o(named_bits));

  wire [DATA_BITS-1:0] new_data = new_line[part*DATA_BITS+:DATA_BITS] & named_bits;
  wire out_valid, out_hit, out_bypass, out_writeback, about_to_load;
  wire [ID_BITS-1:0] out_id;
  wire [PART_BITS-1:0] out_part;
  wire [DATA_LANES-1:0] out_from_array;
  wire [DATA_BITS-1:0] out_data, word;
  wire [LINE_BITS-1:0] array_line;

  tagline_delay #(.STAGES(LATENCY - 1), .WIDTH(LINE_BITS)) ram_stages (
      .clk_i, .shift_i(advance_i), .data_i(bank_line), .data_o(array_line));

  tagline_delay #(.STAGES(LATENCY), .WIDTH(ANSWER_BITS)) answers (
      .clk_i, .shift_i(advance_i),
      .data_i({id_q, hit_q, bypass_q, writeback_q, part, from_array[part*DATA_LANES+:DATA_LANES], new_data}),
      .data_o({out_id, out_hit, out_bypass, out_writeback, out_part, out_from_array, out_data}));

  tagline_occupancy #(.STAGES(LATENCY)) responds (
      .clk_i, .rst_ni, .shift_i(advance_i), .valid_i(respond_q), .valid_o(out_valid));

  tagline_occupancy #(.STAGES(LATENCY - 1)) posts (
      .clk_i, .rst_ni, .shift_i(advance_i), .valid_i(post_q), .valid_o(about_to_load));

  // A load takes one cycle, however long the response beside it waits.
  reg out_load_q;

  always @(posedge clk_i) out_load_q <= rst_ni && advance_i && about_to_load;

  wire [DATA_BITS-1:0] array_data = array_line[out_part*DATA_BITS+:DATA_BITS];

  for (genvar lane = 0; lane < DATA_LANES; lane++) begin : g_answer
    assign word[lane*LANE_BITS+:LANE_BITS] =
        out_from_array[lane] ? array_data[lane*LANE_BITS+:LANE_BITS] : out_data[lane*LANE_BITS+:LANE_BITS];
  end

  assign load_o = out_load_q;
  assign load_data_o = out_writeback ? array_line : {PARTS{out_data}};
  assign rsp_valid_o = out_valid;
  assign rsp_id_o = out_valid ? out_id : '0;
  assign {rsp_hit_o, rsp_bypass_o, rsp_writeback_o} = out_valid ? {out_hit, out_bypass, out_writeback} : '0;
  assign rsp_data_o = out_valid ? word : '0;
endmodule
