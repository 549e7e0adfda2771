// lfu-star. The row has a bit for each way that has hit. Only the other ways can be victims, so a fill finds its bit
// clear.
module tagline_lfu_star #(
    parameter integer WAYS = 4
) (
    input  wire [WAYS-1:0] hit_way_i,
    input  wire [WAYS-1:0] row_i,
    output wire [WAYS-1:0] victim_o,
    output wire [WAYS-1:0] row_o
);
  tagline_lowest #(.N(WAYS)) unproven (.bits_i(~row_i), .lowest_o(victim_o));

  assign row_o = row_i | hit_way_i;
endmodule
