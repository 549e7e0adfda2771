// An adder tree over N words. With words of one bit it counts the set bits. SUM_BITS must hold the sum.
module tagline_sum #(
    parameter integer N = 4,
    parameter integer WIDTH = 1,
    parameter integer SUM_BITS = 3
) (
    input  wire [ N*WIDTH-1:0] words_i,
    output wire [SUM_BITS-1:0] sum_o
);
  localparam integer LEVELS = $clog2(N);

  for (genvar level = 0; level <= LEVELS; level++) begin : g_level
    localparam integer LEVEL_BITS = WIDTH + level < SUM_BITS ? WIDTH + level : SUM_BITS;
    for (genvar i = 0; i << level < N; i++) begin : g_node
      wire [LEVEL_BITS-1:0] sum;
      if (level == 0) begin : g_leaf
        assign sum = words_i[i*WIDTH+:WIDTH];
      end else if ((2 * i + 1) << (level - 1) < N) begin : g_pair
        assign sum = LEVEL_BITS'(g_level[level-1].g_node[2*i].sum) + LEVEL_BITS'(g_level[level-1].g_node[2*i+1].sum);
      end else begin : g_single
        assign sum = LEVEL_BITS'(g_level[level-1].g_node[2*i].sum);
      end
    end
  end

  assign sum_o = SUM_BITS'(g_level[LEVELS].g_node[0].sum);
endmodule
