`include "tagline_policy.svh"

// fifo. Empty ways fill in order, so the oldest fill is a pointer that goes round the set. The row is that pointer.
module tagline_fifo #(
    parameter integer WAYS = 4,
    // Derived: not to be overridden.
    parameter integer WAY_BITS = `TAGLINE_WIRES($clog2(WAYS))
) (
    input  wire                fill_i,
    input  wire [WAY_BITS-1:0] row_i,
    output wire [    WAYS-1:0] victim_o,
    output wire [WAY_BITS-1:0] row_o
);
  wire [WAY_BITS-1:0] oldest_q = WAYS > 1 ? row_i : '0;

  assign victim_o = WAYS'(1) << oldest_q;
  assign row_o = !fill_i ? oldest_q : victim_o[WAYS-1] ? '0 : oldest_q + 1'b1;
endmodule
