`include "tagline_policy.svh"

// A set duel that is slow to change sides, between a policy and a safer one. A counter holds how many more fills the
// policy's leaders have made than the fallback's. Its top bit decides.
module tagline_fallback #(
    parameter integer SETS = 64,
    parameter integer PERIOD_BITS = 5,  // each side leads one set in 2^PERIOD_BITS
    parameter integer TOP = 4,  // the counter's top bit
    // Derived: not to be overridden.
    parameter integer SET_BITS = `TAGLINE_WIRES($clog2(SETS))
) (
    input  wire                clk_i,
    input  wire                rst_ni,
    input  wire [SET_BITS-1:0] set_i,
    input  wire                fill_i,     // a line is filled at this edge
    output wire                applies_o,  // the set runs the safer policy now
    output wire                leads_o     // the set always runs the same one of the two
);
  reg [TOP:0] deficit_q;

  // The high bits are mixed in so that the leaders do not all hold the first lines of pages.
  wire [PERIOD_BITS-1:0] role = PERIOD_BITS'(set_i) ^ PERIOD_BITS'(32'(set_i) >> PERIOD_BITS);
  wire leads_policy = role == PERIOD_BITS'(0);
  wire leads_fallback = role == PERIOD_BITS'(1);

  assign applies_o = leads_fallback || (deficit_q[TOP] && !leads_policy);
  assign leads_o = leads_policy || leads_fallback;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) deficit_q <= (TOP + 1)'(1 << (TOP - 2));
    else if (fill_i && leads_policy && !(&deficit_q)) deficit_q <= deficit_q + 1'b1;
    else if (fill_i && leads_fallback && deficit_q != '0) deficit_q <= deficit_q - 1'b1;
  end
endmodule
