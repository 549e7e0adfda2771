// A hash: the XOR of all of a word's groups of BITS bits.
module tagline_fold #(
    parameter integer BITS = 4
) (
    input  wire [    63:0] word_i,
    output wire [BITS-1:0] hash_o
);
  localparam integer GROUPS = (63 + BITS) / BITS;

  for (genvar i = 0; i < BITS; i++) begin : g_bit
    localparam [63:0] SAME_PLACE = 64'({GROUPS{BITS'(1)}}) << i;
    assign hash_o[i] = ^(word_i & SAME_PLACE);
  end
endmodule
