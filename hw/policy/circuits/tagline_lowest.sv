// A priority encoder with a one-hot result: keeps only the lowest set bit.
module tagline_lowest #(
    parameter integer N = 4
) (
    input  wire [N-1:0] bits_i,
    output wire [N-1:0] lowest_o
);
  wire [N-1:0] beaten;
  tagline_prefix_or #(.N(N)) above_lowest (.bits_i(bits_i << 1), .prefix_o(beaten));

  assign lowest_o = bits_i & ~beaten;
endmodule
