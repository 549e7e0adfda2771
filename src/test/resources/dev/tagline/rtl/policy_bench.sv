`include "tagline_policy.svh"

// Puts tags and rows around tagline_policy, plays accesses.hex to it, and prints the way that each access fills.
module policy_bench #(
    parameter integer SETS = 1,
    parameter integer WAYS = 1,
    parameter integer TAG_BITS = 1,
    parameter integer LINE_BYTES = 1,
    `TAGLINE_POLICY_PARAMETERS
);
  localparam integer ROW_BITS = `TAGLINE_WIRES(`TAGLINE_POLICY_ROW_BITS);

  reg [WAYS*TAG_BITS-1:0] tag_ram[0:SETS-1];
  reg [WAYS-1:0] valid_ram[0:SETS-1];
  reg [ROW_BITS-1:0] row_ram[0:SETS-1];

  reg clk_i = 0, rst_ni = 1, clear_i = 0, move_i = 0, commit_i = 0;
  reg [31:0] clear_at_i;
  reg [`TAGLINE_WIRES($clog2(SETS))-1:0] set_i, next_set_i;
  reg next_write_i;
  reg [2:0] kind;
  reg [63:0] line;
  reg [`TAGLINE_WIRES(`TAGLINE_POLICY_KIND_BITS)-1:0] next_kind_i;
  reg [`TAGLINE_WIRES(`TAGLINE_POLICY_MASTER_BITS)-1:0] next_master_i;
  reg [`TAGLINE_WIRES(`TAGLINE_POLICY_PC_BITS)-1:0] next_pc_i;
  reg [`TAGLINE_WIRES(`TAGLINE_POLICY_LINE_BITS)-1:0] next_line_i;
  reg [TAG_BITS-1:0] tag_i;
  reg [WAYS*TAG_BITS-1:0] tags_i;
  reg [WAYS-1:0] valid_i, hit_way_i, hits;
  reg [ROW_BITS-1:0] row_i;
  wire [WAYS-1:0] fill_way_o;
  wire bypass_o;
  wire [ROW_BITS-1:0] row_o, reset_row_o;

  tagline_policy #(
      .SETS(SETS), .WAYS(WAYS), .TAG_BITS(TAG_BITS), .LINE_BYTES(LINE_BYTES), `TAGLINE_POLICY_OVERRIDES
  ) policy (.*);

  integer accesses;
  reg more;

  task automatic tick;
    #1 clk_i = 1;
    #1 clk_i = 0;
  endtask

  task automatic offer_next;
    more = $fscanf(accesses, "%h %h %h %h", line, kind, next_master_i, next_pc_i) == 4;
    next_line_i = line;
    next_set_i = line / LINE_BYTES % SETS;
    next_kind_i = kind;
    next_write_i = kind[0];
  endtask

  initial begin
    #1 rst_ni = 0;
    tick;
    {rst_ni, clear_i} = 2'b11;
    for (clear_at_i = 0; clear_at_i < `TAGLINE_POLICY_CLEAR_ROWS; clear_at_i++) tick;
    clear_i = 0;
    for (integer set = 0; set < SETS; set++) begin
      tag_ram[set] = 0;
      valid_ram[set] = 0;
      row_ram[set] = reset_row_o;
    end

    accesses = $fopen("accesses.hex", "r");
    offer_next;
    move_i = 1;
    tick;
    while (more) begin
      set_i = next_set_i;
      tag_i = line / LINE_BYTES / SETS;
      offer_next;
      tags_i = tag_ram[set_i];
      valid_i = valid_ram[set_i];
      row_i = row_ram[set_i];
      for (integer way = 0; way < WAYS; way++) hits[way] = valid_i[way] && tags_i[way*TAG_BITS+:TAG_BITS] == tag_i;
      hit_way_i = hits;

      // An edge at which nothing moves, as in a stall, must change nothing.
      {move_i, commit_i} = 2'b00;
      tick;
      {move_i, commit_i} = 2'b11;
      #1 $display("%0h %b", fill_way_o, bypass_o);
      for (integer way = 0; way < WAYS; way++) if (fill_way_o[way]) tag_ram[set_i][way*TAG_BITS+:TAG_BITS] = tag_i;
      valid_ram[set_i] = valid_i | fill_way_o;
      row_ram[set_i] = row_o;
      tick;
    end
  end
endmodule
