// A saturating count of each line's uses, which is 0 only while the way is empty.
module tagline_use_counts #(
    parameter integer WAYS = 4,
    parameter integer BITS = 8,
    parameter [0:0] AGING = 1'b0,  // halve the counts when their mean reaches LIMIT
    parameter [31:0] LIMIT = 4
) (
    input  wire [     WAYS-1:0] add_way_i,   // one-hot or 0: its count gains 1
    input  wire [     WAYS-1:0] fill_way_i,  // one-hot or 0: its count starts at 1
    input  wire                 may_age_i,
    input  wire [WAYS*BITS-1:0] counts_i,
    output wire [WAYS*BITS-1:0] counts_o
);
  localparam [BITS-1:0] ONE = 1;

  // One incrementer serves the whole set.
  wire [BITS-1:0] hit_count;
  tagline_select #(.N(WAYS), .WIDTH(BITS)) read_hit (.words_i(counts_i), .which_i(add_way_i), .word_o(hit_count));
  wire [BITS-1:0] used_count = &hit_count ? hit_count : hit_count + ONE;

  wire [WAYS-1:0] used_way = add_way_i | fill_way_i;
  wire [WAYS*BITS-1:0] counts;
  wire halve;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [BITS-1:0] count = used_way[way] ? used_count : counts_i[way*BITS+:BITS];
    assign counts[way*BITS+:BITS] = count;
    assign counts_o[way*BITS+:BITS] = halve && count != ONE ? count >> 1 : count;
  end

  if (AGING) begin : g_aging
    localparam integer SUM_BITS = BITS + $clog2(WAYS);
    localparam [63:0] AGING_SUM = 64'(LIMIT) * 64'(WAYS);
    wire [SUM_BITS-1:0] sum;
    tagline_sum #(.N(WAYS), .WIDTH(BITS), .SUM_BITS(SUM_BITS)) total (.words_i(counts), .sum_o(sum));
    assign halve = may_age_i && sum >= AGING_SUM[SUM_BITS-1:0];
  end else begin : g_no_aging
    wire unused = &{1'b0, counts, may_age_i};
    assign halve = 1'b0;
  end
endmodule
