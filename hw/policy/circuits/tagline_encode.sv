// The number of the set bit in a one-hot word, or 0 if none is set.
module tagline_encode #(
    parameter integer N = 4,
    parameter integer WIDTH = 2
) (
    input  wire [    N-1:0] which_i,
    output wire [WIDTH-1:0] index_o
);
  wire [N*WIDTH-1:0] indices;

  for (genvar i = 0; i < N; i++) begin : g_index
    assign indices[i*WIDTH+:WIDTH] = WIDTH'(i);
  end

  tagline_select #(.N(N), .WIDTH(WIDTH)) pick (.words_i(indices), .which_i, .word_o(index_o));
endmodule
