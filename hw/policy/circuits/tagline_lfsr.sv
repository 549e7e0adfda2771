// The cache's generator: a 32-bit xorshift with the shifts 13, 17 and 5. SEED must not be 0.
module tagline_lfsr #(
    parameter [31:0] SEED = 1
) (
    input  wire        clk_i,
    input  wire        rst_ni,
    input  wire        step_i,  // draw_o is used up at this edge
    output wire [31:0] draw_o
);
  reg  [31:0] state_q;
  wire [31:0] once = state_q ^ (state_q << 13);
  wire [31:0] twice = once ^ (once >> 17);

  assign draw_o = twice ^ (twice << 5);

  always_ff @(posedge clk_i) begin
    if (!rst_ni) state_q <= SEED;
    else if (step_i) state_q <= draw_o;
  end
endmodule
