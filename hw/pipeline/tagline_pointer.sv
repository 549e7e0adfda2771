`include "tagline_policy.svh"

// One point of a circular queue of any depth. The count wraps later than the queue does, so the difference between two
// pointers' counts is the number of entries between them.
module tagline_pointer #(
    parameter integer DEPTH = 4,
    // Derived: not to be overridden.
    parameter integer ENTRY_BITS = `TAGLINE_WIRES($clog2(DEPTH)),
    parameter integer COUNT_BITS = $clog2(DEPTH + 1)
) (
    input  wire                  clk_i,
    input  wire                  rst_ni,
    input  wire                  step_i,
    output wire [ENTRY_BITS-1:0] entry_o,
    output wire [COUNT_BITS-1:0] count_o
);
  reg [ENTRY_BITS-1:0] entry_q;
  reg [COUNT_BITS-1:0] count_q;

  always @(posedge clk_i) begin
    if (!rst_ni) begin
      entry_q <= '0;
      count_q <= '0;
    end else if (step_i) begin
      entry_q <= entry_q == ENTRY_BITS'(DEPTH - 1) ? '0 : entry_q + 1'b1;
      count_q <= count_q + 1'b1;
    end
  end

  assign entry_o = entry_q;
  assign count_o = count_q;
endmodule
