// Walks over every set after reset, one a cycle, so that the RAMs need no reset of their own.
module tagline_clear #(
    parameter integer SETS = 4,
    parameter integer SET_BITS = 2
) (
    input  wire                clk_i,
    input  wire                rst_ni,
    output wire                clearing_o,
    output wire [SET_BITS-1:0] set_o
);
  reg clearing_q;
  reg [SET_BITS-1:0] set_q;

  always @(posedge clk_i) begin
    if (!rst_ni) begin
      clearing_q <= 1'b1;
      set_q <= '0;
    end else if (clearing_q) begin
      clearing_q <= set_q != SET_BITS'(SETS - 1);
      set_q <= set_q + 1'b1;
    end
  end

  assign clearing_o = clearing_q;
  assign set_o = set_q;
endmodule
