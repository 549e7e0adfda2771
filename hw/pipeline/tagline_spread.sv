// Repeats each bit of a mask: from sectors to their lanes, or from lanes to their bits.
module tagline_spread #(
    parameter integer N = 2,
    parameter integer TIMES = 4
) (
    input  wire [      N-1:0] mask_i,
    output wire [N*TIMES-1:0] mask_o
);
  for (genvar i = 0; i < N; i++) begin : g_bit
    assign mask_o[i*TIMES+:TIMES] = {TIMES{mask_i[i]}};
  end
endmodule
