// rand. It has no row: each eviction draws its victim.
module tagline_rand #(
    parameter integer WAYS = 4,
    parameter [31:0] SEED = 1
) (
    input  wire            clk_i,
    input  wire            rst_ni,
    input  wire            evict_i,  // the victim is taken at this edge
    output wire [WAYS-1:0] victim_o
);
  wire [31:0] draw;
  tagline_lfsr #(.SEED(SEED)) generator (.clk_i, .rst_ni, .step_i(evict_i), .draw_o(draw));

  // The draw's upper half is a fraction of the number of ways.
  wire [31:0] scaled = (draw >> 16) * WAYS;
  assign victim_o = WAYS'(1) << (scaled >> 16);
endmodule
