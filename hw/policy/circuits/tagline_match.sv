// Marks each of N words that equals a key.
module tagline_match #(
    parameter integer N = 4,
    parameter integer WIDTH = 2
) (
    input  wire [N*WIDTH-1:0] words_i,
    input  wire [  WIDTH-1:0] key_i,
    output wire [      N-1:0] match_o
);
  for (genvar i = 0; i < N; i++) begin : g_word
    assign match_o[i] = words_i[i*WIDTH+:WIDTH] == key_i;
  end
endmodule
