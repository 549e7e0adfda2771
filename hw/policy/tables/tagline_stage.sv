// A pipeline register inside a policy. It holds a copy of something for one stage, so it is not on the policy's bill.
module tagline_stage #(
    parameter integer WIDTH = 1
) (
    input  wire             clk_i,
    input  wire             move_i,
    input  wire [WIDTH-1:0] data_i,
    output wire [WIDTH-1:0] data_o
);
  reg [WIDTH-1:0] data_q;

  always @(posedge clk_i) if (move_i) data_q <= data_i;

  assign data_o = data_q;
endmodule
