`include "tagline_policy.svh"

// Puts tags and rows around tagline_policy, plays accesses.hex to it, and prints the way that each access fills.
module policy_bench #(
    parameter integer SETS = 1,
    parameter integer WAYS = 1,
    parameter integer TAG_BITS = 1,
    `TAGLINE_POLICY_PARAMETERS
);
  localparam integer ROW_BITS = `TAGLINE_WIRES(`TAGLINE_POLICY_ROW_BITS);

  reg [WAYS*TAG_BITS-1:0] tag_ram[0:SETS-1];
  reg [WAYS-1:0] valid_ram[0:SETS-1];
  reg [ROW_BITS-1:0] row_ram[0:SETS-1];

  reg clk_i = 0, rst_ni = 1, commit_i = 0;
  reg [`TAGLINE_WIRES($clog2(SETS))-1:0] set_i;
  reg [TAG_BITS-1:0] tag_i;
  reg [WAYS*TAG_BITS-1:0] tags_i;
  reg [WAYS-1:0] valid_i, hit_way_i, hits;
  reg [ROW_BITS-1:0] row_i;
  wire [WAYS-1:0] fill_way_o;
  wire bypass_o;
  wire [ROW_BITS-1:0] row_o, reset_row_o;

  tagline_policy #(.SETS(SETS), .WAYS(WAYS), .TAG_BITS(TAG_BITS), `TAGLINE_POLICY_OVERRIDES) policy (.*);

  integer accesses;

  initial begin
    #1 rst_ni = 0;
    #1 clk_i = 1;
    #1 {rst_ni, clk_i} = 2'b10;
    for (integer set = 0; set < SETS; set++) begin
      tag_ram[set] = 0;
      valid_ram[set] = 0;
      row_ram[set] = reset_row_o;
    end

    accesses = $fopen("accesses.hex", "r");
    while ($fscanf(accesses, "%h %h", set_i, tag_i) == 2) begin
      tags_i = tag_ram[set_i];
      valid_i = valid_ram[set_i];
      row_i = row_ram[set_i];
      for (integer way = 0; way < WAYS; way++) hits[way] = valid_i[way] && tags_i[way*TAG_BITS+:TAG_BITS] == tag_i;
      hit_way_i = hits;

      // An edge without commit_i, as in a stall, must change nothing.
      #1 clk_i = 1;
      #1 {commit_i, clk_i} = 2'b10;
      #1 $display("%0h %b", fill_way_o, bypass_o);
      for (integer way = 0; way < WAYS; way++) if (fill_way_o[way]) tag_ram[set_i][way*TAG_BITS+:TAG_BITS] = tag_i;
      valid_ram[set_i] = valid_i | fill_way_o;
      row_ram[set_i] = row_o;
      clk_i = 1;
      #1 {commit_i, clk_i} = 2'b00;
    end
  end
endmodule
