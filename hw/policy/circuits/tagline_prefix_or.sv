// Sets every bit from the lowest set bit upwards, in log2(N) levels.
module tagline_prefix_or #(
    parameter integer N = 4
) (
    input  wire [N-1:0] bits_i,
    output wire [N-1:0] prefix_o
);
  localparam integer LEVELS = $clog2(N);

  for (genvar level = 0; level <= LEVELS; level++) begin : g_level
    wire [N-1:0] seen;
    if (level == 0) begin : g_leaves
      assign seen = bits_i;
    end else begin : g_spread
      assign seen = g_level[level-1].seen | g_level[level-1].seen << 2 ** (level - 1);
    end
  end

  assign prefix_o = g_level[LEVELS].seen;
endmodule
