// An AND-OR multiplexer: the word that a one-hot choice names, or zero if it names none.
module tagline_select #(
    parameter integer N = 4,
    parameter integer WIDTH = 2
) (
    input  wire [N*WIDTH-1:0] words_i,
    input  wire [      N-1:0] which_i,
    output wire [  WIDTH-1:0] word_o
);
  localparam integer LEVELS = $clog2(N);

  for (genvar level = 0; level <= LEVELS; level++) begin : g_level
    for (genvar i = 0; i << level < N; i++) begin : g_node
      wire [WIDTH-1:0] word;
      if (level == 0) begin : g_leaf
        assign word = words_i[i*WIDTH+:WIDTH] & {WIDTH{which_i[i]}};
      end else if ((2 * i + 1) << (level - 1) < N) begin : g_pair
        assign word = g_level[level-1].g_node[2*i].word | g_level[level-1].g_node[2*i+1].word;
      end else begin : g_single
        assign word = g_level[level-1].g_node[2*i].word;
      end
    end
  end

  assign word_o = g_level[LEVELS].g_node[0].word;
endmodule
