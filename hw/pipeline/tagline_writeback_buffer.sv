`include "tagline_checks.svh"
`include "tagline_policy.svh"

// The queue of writes to memory: evicted lines, and the writes that the cache does not keep. An entry is reserved first,
// and its data follows from the Data stage. Each entry notes how many reads were made before it, to keep its place.
module tagline_writeback_buffer #(
    parameter integer DEPTH = 4,
    parameter integer ADDRESS_BITS = 16,
    parameter integer READS_BITS = 3,
    parameter integer LANES = 2,
    parameter integer LINE_BITS = 16
) (
    input  wire clk_i,
    input  wire rst_ni,
    output wire full_o,
    input  wire claim_i,  // sets room aside for an entry that is reserved now or later

    input wire                    reserve_i,
    input wire [ADDRESS_BITS-1:0] address_i,
    input wire [       LANES-1:0] mask_i,
    input wire [  READS_BITS-1:0] reads_before_i,

    input wire                 load_i,
    input wire [LINE_BITS-1:0] data_i,

    input  wire [  READS_BITS-1:0] reads_sent_i,
    output wire                    is_next_o,     // no older read is waiting, and no newer one may go
    output wire                    ready_o,       // the oldest entry has its data
    output wire [ADDRESS_BITS-1:0] address_o,
    output wire [       LANES-1:0] mask_o,
    output wire [   LINE_BITS-1:0] data_o,
    input  wire                    send_i
);
  localparam integer ENTRY_BITS = `TAGLINE_WIRES($clog2(DEPTH));
  localparam integer COUNT_BITS = $clog2(DEPTH + 1);

  reg [ADDRESS_BITS-1:0] address_q[0:DEPTH-1];
  reg [LANES-1:0] mask_q[0:DEPTH-1];
  reg [READS_BITS-1:0] reads_before_q[0:DEPTH-1];
  reg [LINE_BITS-1:0] data_q[0:DEPTH-1];
  reg [COUNT_BITS-1:0] claimed_q;

  wire [ENTRY_BITS-1:0] newest, unloaded, oldest;
  wire [COUNT_BITS-1:0] reserved, loaded, sent;

  tagline_pointer #(.DEPTH(DEPTH)) tail (.clk_i, .rst_ni, .step_i(reserve_i), .entry_o(newest), .count_o(reserved));
  tagline_pointer #(.DEPTH(DEPTH)) load (.clk_i, .rst_ni, .step_i(load_i), .entry_o(unloaded), .count_o(loaded));
  tagline_pointer #(.DEPTH(DEPTH)) head (.clk_i, .rst_ni, .step_i(send_i), .entry_o(oldest), .count_o(sent));

  always @(posedge clk_i) begin
    if (reserve_i) begin
      address_q[newest] <= address_i;
      mask_q[newest] <= mask_i;
      reads_before_q[newest] <= reads_before_i;
    end
    if (load_i) data_q[unloaded] <= data_i;
    if (claim_i != send_i) claimed_q <= claim_i ? claimed_q + 1'b1 : claimed_q - 1'b1;
    if (!rst_ni) claimed_q <= '0;
  end

  assign full_o = claimed_q == COUNT_BITS'(DEPTH);
  assign is_next_o = reserved != sent && reads_before_q[oldest] == reads_sent_i;
  assign ready_o = loaded != sent;
  assign address_o = address_q[oldest];
  assign mask_o = mask_q[oldest];
  assign data_o = data_q[oldest];

`ifndef SYNTHESIS
  /* verilator coverage_off */
  `TAGLINE_ASSERT(buffer_never_overflows, !claim_i || !full_o)
  `TAGLINE_ASSERT(entry_was_claimed, !reserve_i || claim_i || reserved - sent != claimed_q)
  `TAGLINE_ASSERT(data_has_an_entry, !load_i || loaded != reserved)

  `TAGLINE_COVER(writeback_buffer_full, full_o)
  /* verilator coverage_on */
`endif
endmodule
