`include "tagline_policy.svh"

// A policy's global table of 2^INDEX_BITS rows. It is addressed as the stages move, and answers until they move again.
// The walk after reset sets every row to INITIAL.
module tagline_table #(
    parameter integer INDEX_BITS = 2,
    parameter integer WIDTH = 8,
    parameter integer READS = 1,
    parameter [WIDTH-1:0] INITIAL = 0,
    // Derived: not to be overridden.
    parameter integer AT_BITS = `TAGLINE_WIRES(INDEX_BITS)
) (
    input  wire                     clk_i,
    input  wire                     move_i,
    input  wire                     clear_i,
    input  wire [             31:0] clear_at_i,
    input  wire [READS*AT_BITS-1:0] read_at_i,
    output wire [  READS*WIDTH-1:0] rows_o,
    input  wire                     write_i,
    input  wire [      AT_BITS-1:0] write_at_i,
    input  wire [        WIDTH-1:0] row_i
);
  // A table of one row has an address wire, which is ignored.
  localparam [AT_BITS-1:0] MASK = {AT_BITS{INDEX_BITS > 0}};

  wire unused = &{1'b0, clear_at_i};

  tagline_table_ram #(.DEPTH(1 << INDEX_BITS), .AT_BITS(AT_BITS), .WIDTH(WIDTH), .READS(READS)) ram (
      .clk_i, .read_i(move_i), .read_at_i(read_at_i & {READS{MASK}}), .data_o(rows_o), .write_i(clear_i || write_i),
      .write_at_i((clear_i ? clear_at_i[AT_BITS-1:0] : write_at_i) & MASK), .data_i(clear_i ? INITIAL : row_i));
endmodule
