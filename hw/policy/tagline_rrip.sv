// nru, srrip, srrip-fp, brrip and drrip. The row holds an RRPV for each way.
module tagline_rrip #(
    parameter integer WAYS = 4,
    parameter integer M = 3,
    parameter [0:0] FREQUENCY_PRIORITY = 1'b0  // a hit takes 1 off the RRPV, and does not clear it
) (
    input  wire [  WAYS-1:0] hit_way_i,
    input  wire [  WAYS-1:0] fill_way_i,
    input  wire              evict_i,
    input  wire              favoured_i,
    input  wire [WAYS*M-1:0] row_i,
    output wire [  WAYS-1:0] victim_o,
    output wire [WAYS*M-1:0] row_o
);
  localparam [M-1:0] FAR = {M{1'b1}};

  // An inverted RRPV is its distance from far. Adding the least distance to every way ages the set in one step.
  wire [M-1:0] least_distance;
  tagline_least #(.N(WAYS), .WIDTH(M)) furthest (.words_i(~row_i), .least_o(least_distance), .which_o(victim_o));

  wire [M-1:0] aging = evict_i ? least_distance : '0;
  wire [M-1:0] inserted = favoured_i ? FAR - 1'b1 : FAR;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [M-1:0] rrpv = row_i[way*M+:M];
    wire [M-1:0] promoted = FREQUENCY_PRIORITY && rrpv != '0 ? rrpv - 1'b1 : '0;
    assign row_o[way*M+:M] = fill_way_i[way] ? inserted : hit_way_i[way] ? promoted : rrpv + aging;
  end
endmodule
