// lfu, lfu-aging and lfu-star-aging. The row holds a count for each way.
module tagline_lfu #(
    parameter integer WAYS = 4,
    parameter integer BITS = 8,
    parameter [0:0] AGING = 1'b0,  // halve the counts when their mean reaches LIMIT
    parameter [31:0] LIMIT = 4,
    parameter [0:0] STAR = 1'b0  // evict only a count of 1
) (
    input  wire [     WAYS-1:0] hit_way_i,
    input  wire [     WAYS-1:0] fill_way_i,
    input  wire [WAYS*BITS-1:0] row_i,
    output wire [     WAYS-1:0] victim_o,
    output wire [WAYS*BITS-1:0] row_o
);
  if (STAR) begin : g_star
    wire [WAYS-1:0] unproven;
    tagline_match #(.N(WAYS), .WIDTH(BITS)) find_ones (.words_i(row_i), .key_i(BITS'(1)), .match_o(unproven));
    tagline_lowest #(.N(WAYS)) first (.bits_i(unproven), .lowest_o(victim_o));
  end else begin : g_least
    wire [BITS-1:0] unused_count;
    tagline_least #(.N(WAYS), .WIDTH(BITS)) rarest (.words_i(row_i), .least_o(unused_count), .which_o(victim_o));
  end

  tagline_use_counts #(.WAYS(WAYS), .BITS(BITS), .AGING(AGING), .LIMIT(LIMIT)) uses (
      .add_way_i(hit_way_i), .fill_way_i, .may_age_i((hit_way_i | fill_way_i) != '0), .counts_i(row_i), .counts_o(row_o));
endmodule
