`include "tagline_policy.svh"

// Set duelling. In every PERIOD sets, the first leads for bimodal insertion and the second for classic insertion. A
// fill in a leader counts against its side in PSEL, a signed saturating counter, and the other sets follow PSEL.
module tagline_set_duel #(
    parameter integer SETS = 64,  // 4 or more
    parameter integer PSEL = 10,
    parameter integer PERIOD = 32,
    // Derived: not to be overridden.
    parameter integer SET_BITS = `TAGLINE_WIRES($clog2(SETS))
) (
    input  wire                clk_i,
    input  wire                rst_ni,
    input  wire [SET_BITS-1:0] set_i,
    input  wire                fill_i,  // a line is filled at this edge
    output wire                bimodal_o
);
  localparam [PSEL-1:0] LOWEST = {1'b1, {(PSEL - 1) {1'b0}}};
  localparam [PSEL-1:0] HIGHEST = ~LOWEST;

  reg [PSEL-1:0] psel_q;

  wire [SET_BITS-1:0] role = PERIOD < SETS ? set_i % SET_BITS'(PERIOD) : set_i;
  wire leads_bimodal = role == SET_BITS'(0);
  wire leads_classic = role == SET_BITS'(1);
  wire positive = !psel_q[PSEL-1] && psel_q != '0;

  assign bimodal_o = leads_bimodal || (!leads_classic && positive);

  always_ff @(posedge clk_i) begin
    if (!rst_ni) psel_q <= '0;
    else if (fill_i && leads_bimodal && psel_q != LOWEST) psel_q <= psel_q - 1'b1;
    else if (fill_i && leads_classic && psel_q != HIGHEST) psel_q <= psel_q + 1'b1;
  end
endmodule
