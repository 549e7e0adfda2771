`include "tagline_policy.svh"

// Bimodal insertion favours one fill in 2^THROTTLE, by a draw. With DUEL, the sets that a duel gives to classic
// insertion favour every fill, and do not draw.
module tagline_bimodal #(
    parameter integer SETS = 64,
    parameter [31:0] SEED = 1,
    parameter integer THROTTLE = 5,
    parameter [0:0] DUEL = 1'b0,
    parameter integer PSEL = 10,
    parameter integer PERIOD = 32,
    // Derived: not to be overridden.
    parameter integer SET_BITS = `TAGLINE_WIRES($clog2(SETS))
) (
    input  wire                clk_i,
    input  wire                rst_ni,
    input  wire [SET_BITS-1:0] set_i,
    input  wire                fill_i,  // a line is filled at this edge
    output wire                favoured_o
);
  wire bimodal;
  wire [31:0] draw;

  if (DUEL) begin : g_duel
    tagline_set_duel #(.SETS(SETS), .PSEL(PSEL), .PERIOD(PERIOD)) duel (
        .clk_i, .rst_ni, .set_i, .fill_i, .bimodal_o(bimodal));
  end else begin : g_always
    wire unused = &{1'b0, set_i};
    assign bimodal = 1'b1;
  end

  tagline_lfsr #(.SEED(SEED)) generator (.clk_i, .rst_ni, .step_i(fill_i && bimodal), .draw_o(draw));

  assign favoured_o = !bimodal || draw >> (32 - THROTTLE) == '0;
endmodule
