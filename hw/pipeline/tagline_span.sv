`include "tagline_policy.svh"

// The lanes of a line that a request covers. Its span is {last lane, first lane}, or just the number of its only lane.
module tagline_span #(
    parameter integer LANES = 4,
    parameter integer SPAN_BITS = 4,
    // Derived: not to be overridden.
    parameter integer INDEX_BITS = `TAGLINE_WIRES($clog2(LANES))
) (
    input  wire [SPAN_BITS-1:0] span_i,
    output wire [    LANES-1:0] lanes_o
);
  localparam [LANES-1:0] ALL = {LANES{1'b1}};

  wire [INDEX_BITS-1:0] first = span_i[0+:INDEX_BITS];
  wire [INDEX_BITS-1:0] last = span_i[SPAN_BITS-1-:INDEX_BITS];

  assign lanes_o = SPAN_BITS == INDEX_BITS ? LANES'(1) << first : ALL << first & ~(ALL << 1 << last);
endmodule
