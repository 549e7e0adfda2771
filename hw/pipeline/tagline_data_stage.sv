`include "tagline_policy.svh"

// The Data stage: its latch, the data array with a bank for each word of a line, and the response register. What it
// takes at one edge reaches the array at the next, and is a response or a load of the write-back buffer after that.
module tagline_data_stage #(
    parameter integer SLOTS = 4,
    parameter integer WORDS = 2,
    parameter integer WORD_BITS = 8,
    parameter integer ID_BITS = 4,
    // Derived: not to be overridden.
    parameter integer SLOT_BITS = `TAGLINE_WIRES($clog2(SLOTS)),
    parameter integer INDEX_BITS = `TAGLINE_WIRES($clog2(WORDS))
) (
    input wire clk_i,
    input wire rst_ni,
    input wire advance_i,  // low while a response waits to be taken

    input wire                       respond_i,  // perform the request and answer it
    input wire                       post_i,     // give the write-back buffer the victim, or else the request's word
    input wire                       refill_i,   // line_i is the request's line
    input wire [        ID_BITS-1:0] id_i,
    input wire                       write_i,
    input wire                       hit_i,
    input wire                       bypass_i,
    input wire                       writeback_i,
    input wire [      SLOT_BITS-1:0] slot_i,
    input wire [     INDEX_BITS-1:0] index_i,    // of the word in its line
    input wire [      WORD_BITS-1:0] data_i,
    input wire [WORDS*WORD_BITS-1:0] line_i,

    output wire                       load_o,
    output wire [WORDS*WORD_BITS-1:0] load_data_o,

    output wire                 rsp_valid_o,
    output wire [  ID_BITS-1:0] rsp_id_o,
    output wire                 rsp_hit_o,
    output wire                 rsp_bypass_o,
    output wire                 rsp_writeback_o,
    output wire [WORD_BITS-1:0] rsp_data_o
);
  reg respond_q, post_q, refill_q, write_q, hit_q, bypass_q, writeback_q;
  reg [ID_BITS-1:0] id_q;
  reg [SLOT_BITS-1:0] slot_q;
  reg [INDEX_BITS-1:0] index_q;
  reg [WORD_BITS-1:0] data_q;
  reg [WORDS*WORD_BITS-1:0] line_q;

  always @(posedge clk_i) begin
    if (advance_i) begin
      {respond_q, post_q, refill_q} <= {respond_i, post_i, refill_i};
      {write_q, hit_q, bypass_q, writeback_q} <= {write_i, hit_i, bypass_i, writeback_i};
      {id_q, slot_q, index_q} <= {id_i, slot_i, index_i};
      data_q <= data_i;
    end
    if (refill_i) line_q <= line_i;
    if (!rst_ni) {respond_q, post_q} <= '0;
  end

  wire cached = advance_i && respond_q && !bypass_q;
  wire evicts = advance_i && post_q && writeback_q;
  wire from_array = !write_q && !refill_q;
  wire [WORDS*WORD_BITS-1:0] array_line;

  for (genvar index = 0; index < WORDS; index++) begin : g_bank
    wire named = index_q == INDEX_BITS'(index);
    wire written = write_q && named;

    tagline_ram #(.DEPTH(SLOTS), .WIDTH(WORD_BITS)) bank (
        .clk_i, .read_i(evicts || (cached && named && from_array)), .read_at_i(slot_q),
        .data_o(array_line[index*WORD_BITS+:WORD_BITS]),
        .write_i(cached && (written || refill_q)), .write_at_i(slot_q),
        .data_i(written ? data_q : line_q[index*WORD_BITS+:WORD_BITS]));
  end

  reg out_valid_q, out_load_q, out_from_array_q, out_hit_q, out_bypass_q, out_writeback_q;
  reg [ID_BITS-1:0] out_id_q;
  reg [INDEX_BITS-1:0] out_index_q;
  reg [WORD_BITS-1:0] out_data_q;

  always @(posedge clk_i) begin
    if (advance_i) begin
      {out_valid_q, out_from_array_q} <= {respond_q, from_array};
      {out_hit_q, out_bypass_q, out_writeback_q} <= {hit_q, bypass_q, writeback_q};
      {out_id_q, out_index_q} <= {id_q, index_q};
      out_data_q <= write_q ? data_q : line_q[index_q*WORD_BITS+:WORD_BITS];
    end
    out_load_q <= advance_i && post_q;
    if (!rst_ni) {out_valid_q, out_load_q} <= '0;
  end

  wire [WORD_BITS-1:0] word = out_from_array_q ? array_line[out_index_q*WORD_BITS+:WORD_BITS] : out_data_q;

  assign load_o = out_load_q;
  assign load_data_o = out_writeback_q ? array_line : {WORDS{out_data_q}};
  assign rsp_valid_o = out_valid_q;
  assign rsp_id_o = out_valid_q ? out_id_q : '0;
  assign {rsp_hit_o, rsp_bypass_o, rsp_writeback_o} = out_valid_q ? {out_hit_q, out_bypass_q, out_writeback_q} : '0;
  assign rsp_data_o = out_valid_q ? word : '0;
endmodule
