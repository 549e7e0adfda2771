// A knock-out tournament that finds the least of N words, and which word it is (one-hot). The lowest of equals wins.
module tagline_least #(
    parameter integer N = 4,
    parameter integer WIDTH = 2
) (
    input  wire [N*WIDTH-1:0] words_i,
    output wire [  WIDTH-1:0] least_o,
    output wire [      N-1:0] which_o
);
  localparam integer LEVELS = $clog2(N);

  for (genvar level = 0; level <= LEVELS; level++) begin : g_level
    for (genvar i = 0; i << level < N; i++) begin : g_node
      localparam integer HALF = 2 ** level / 2;
      localparam integer LEAVES = (i + 1) << level < N ? 2 ** level : N - (i << level);
      wire [WIDTH-1:0] least;
      wire [LEAVES-1:0] which;
      if (level == 0) begin : g_leaf
        assign least = words_i[i*WIDTH+:WIDTH];
        assign which = 1'b1;
      end else if (LEAVES > HALF) begin : g_pair
        wire upper_wins = g_level[level-1].g_node[2*i+1].least < g_level[level-1].g_node[2*i].least;
        assign least = upper_wins ? g_level[level-1].g_node[2*i+1].least : g_level[level-1].g_node[2*i].least;
        assign which = {
          g_level[level-1].g_node[2*i+1].which & {(LEAVES - HALF) {upper_wins}},
          g_level[level-1].g_node[2*i].which & {HALF{!upper_wins}}
        };
      end else begin : g_single
        assign least = g_level[level-1].g_node[2*i].least;
        assign which = g_level[level-1].g_node[2*i].which;
      end
    end
  end

  assign least_o = g_level[LEVELS].g_node[0].least;
  assign which_o = g_level[LEVELS].g_node[0].which;
endmodule
