`include "tagline_policy.svh"

// plru. The row is a binary tree in heap order: node n, from 1 at the root, is bit n - 1, and way w is leaf WAYS + w.
// A node points to its less recently used half, 1 for the upper. WAYS is a power of two.
module tagline_plru #(
    parameter integer WAYS = 4,
    // Derived: not to be overridden.
    parameter integer ROW_BITS = `TAGLINE_WIRES(WAYS - 1)
) (
    input  wire [    WAYS-1:0] used_way_i,  // hit or filled
    input  wire [ROW_BITS-1:0] row_i,
    output wire [    WAYS-1:0] victim_o,
    output wire [ROW_BITS-1:0] row_o
);
  localparam integer LEVELS = $clog2(WAYS);

  if (WAYS == 1) begin : g_no_tree
    wire unused = &{1'b0, used_way_i, row_i};
    assign victim_o = 1'b1;
    assign row_o = 1'b0;
  end else begin : g_tree
    for (genvar way = 0; way < WAYS; way++) begin : g_way
      wire [LEVELS-1:0] points_here;
      for (genvar up = 0; up < LEVELS; up++) begin : g_ancestor
        localparam integer CHILD = (WAYS + way) >> up;
        assign points_here[up] = row_i[CHILD/2-1] == CHILD[0];
      end
      assign victim_o[way] = &points_here;
    end

    for (genvar node = 1; node < WAYS; node++) begin : g_node
      localparam integer HALF = WAYS >> $clog2(node + 1);
      localparam integer FIRST = 2 * HALF * node - WAYS;
      wire lower_used = |used_way_i[FIRST+:HALF];
      wire upper_used = |used_way_i[FIRST+HALF+:HALF];
      assign row_o[node-1] = lower_used || (row_i[node-1] && !upper_used);
    end
  end
endmodule
