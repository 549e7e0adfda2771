// lfu, lfu-aging and lfu-star-aging. The row holds a count for each way, which is 0 only while the way is empty.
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
  localparam [BITS-1:0] ONE = 1;

  if (STAR) begin : g_star
    wire [WAYS-1:0] unproven;
    tagline_match #(.N(WAYS), .WIDTH(BITS)) find_ones (.words_i(row_i), .key_i(ONE), .match_o(unproven));
    tagline_lowest #(.N(WAYS)) first (.bits_i(unproven), .lowest_o(victim_o));
  end else begin : g_least
    wire [BITS-1:0] unused_count;
    tagline_least #(.N(WAYS), .WIDTH(BITS)) rarest (.words_i(row_i), .least_o(unused_count), .which_o(victim_o));
  end

  // One incrementer serves the whole set.
  wire [BITS-1:0] hit_count;
  tagline_select #(.N(WAYS), .WIDTH(BITS)) read_hit (.words_i(row_i), .which_i(hit_way_i), .word_o(hit_count));
  wire [BITS-1:0] used_count = &hit_count ? hit_count : hit_count + ONE;

  wire [WAYS-1:0] used_way = hit_way_i | fill_way_i;
  wire [WAYS*BITS-1:0] counts;
  wire halve;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [BITS-1:0] count = used_way[way] ? used_count : row_i[way*BITS+:BITS];
    assign counts[way*BITS+:BITS] = count;
    assign row_o[way*BITS+:BITS] = halve && count != ONE ? count >> 1 : count;
  end

  if (AGING) begin : g_aging
    localparam integer SUM_BITS = BITS + $clog2(WAYS);
    localparam [63:0] AGING_SUM = 64'(LIMIT) * 64'(WAYS);
    wire [SUM_BITS-1:0] sum;
    tagline_sum #(.N(WAYS), .WIDTH(BITS), .SUM_BITS(SUM_BITS)) total (.words_i(counts), .sum_o(sum));
    assign halve = used_way != '0 && sum >= AGING_SUM[SUM_BITS-1:0];
  end else begin : g_no_aging
    wire unused = &{1'b0, counts};
    assign halve = 1'b0;
  end
endmodule
