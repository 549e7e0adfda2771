// rrip. The row holds an RRPV for each way. A hit's rule is an RRPV, "keep" or "down".
module tagline_rrip_by_kind #(
    parameter integer WAYS = 4,
    parameter integer M = 2,
    parameter integer READ_FILL = 2,
    parameter integer WRITE_FILL = 2,
    parameter [31:0] READ_HIT = 0,
    parameter [31:0] WRITE_HIT = 0
) (
    input  wire              write_i,
    input  wire [  WAYS-1:0] hit_way_i,
    input  wire [  WAYS-1:0] fill_way_i,
    input  wire              evict_i,
    input  wire [WAYS*M-1:0] row_i,
    output wire [  WAYS-1:0] victim_o,
    output wire [WAYS*M-1:0] row_o
);
  function automatic [M-1:0] after_hit(input [31:0] rule, input [M-1:0] old);
    after_hit = rule == "keep" ? old : rule != "down" ? rule[M-1:0] : old == '0 ? old : old - 1'b1;
  endfunction

  // An inverted RRPV is its distance from far. Adding the least distance to every way ages the set in one step.
  wire [M-1:0] least_distance;
  tagline_least #(.N(WAYS), .WIDTH(M)) furthest (.words_i(~row_i), .least_o(least_distance), .which_o(victim_o));

  wire [M-1:0] aging = evict_i ? least_distance : '0;
  wire [M-1:0] inserted = write_i ? M'(WRITE_FILL) : M'(READ_FILL);

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [M-1:0] rrpv = row_i[way*M+:M];
    wire [M-1:0] promoted = write_i ? after_hit(WRITE_HIT, rrpv) : after_hit(READ_HIT, rrpv);
    assign row_o[way*M+:M] = fill_way_i[way] ? inserted : hit_way_i[way] ? promoted : rrpv + aging;
  end
endmodule
