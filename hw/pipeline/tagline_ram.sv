`include "tagline_policy.svh"

// A RAM with one read port and one write port. A read takes a cycle, and its data stays until the next read. A read of a
// row that is written at the same edge returns the old contents. A RAM of no width stores nothing.
module tagline_ram #(
    parameter integer DEPTH = 4,
    parameter integer WIDTH = 8,
    parameter integer LANES = 1,  // the parts of a row that can be written alone
    // Derived: not to be overridden.
    parameter integer AT_BITS = `TAGLINE_WIRES($clog2(DEPTH)),
    parameter integer WIRES = `TAGLINE_WIRES(WIDTH)
) (
    input  wire               clk_i,
    input  wire               read_i,
    input  wire [AT_BITS-1:0] read_at_i,
    output wire [  WIRES-1:0] data_o,
    input  wire [  LANES-1:0] write_i,
    input  wire [AT_BITS-1:0] write_at_i,
    input  wire [  WIRES-1:0] data_i
);
  if (WIDTH > 0) begin : g_stored
    localparam integer LANE_BITS = WIDTH / LANES;

    reg [WIDTH-1:0] rows_q[0:DEPTH-1];
    reg [WIDTH-1:0] data_q;

    always @(posedge clk_i) begin
      if (read_i) data_q <= rows_q[read_at_i];
      for (integer lane = 0; lane < LANES; lane = lane + 1) begin
        if (write_i[lane]) rows_q[write_at_i][lane*LANE_BITS+:LANE_BITS] <= data_i[lane*LANE_BITS+:LANE_BITS];
      end
    end

    assign data_o = data_q;
  end else begin : g_empty
    wire unused = &{1'b0, clk_i, read_i, read_at_i, write_i, write_at_i, data_i};
    assign data_o = '0;
  end
endmodule
