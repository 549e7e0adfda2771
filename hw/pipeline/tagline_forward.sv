`include "tagline_checks.svh"

// Carries a set's row from its RAM, through the cycles of Read, to Decide. The RAM was addressed before the LATENCY + 1
// requests ahead had written their rows, so if any is of the same set, the newest such row is taken instead.
module tagline_forward #(
    parameter integer LATENCY = 1,
    parameter integer SET_BITS = 2,
    parameter integer WIDTH = 8
) (
    input  wire                clk_i,
    input  wire                rst_ni,
    input  wire                move_i,
    input  wire [   WIDTH-1:0] ram_row_i,     // of the request in the first cycle of Read
    input  wire                read_valid_i,  // a request is in the last cycle of Read
    input  wire [SET_BITS-1:0] read_set_i,
    input  wire                updates_i,     // the request in Decide writes new_row_i as it leaves
    input  wire [SET_BITS-1:0] decide_set_i,
    input  wire [   WIDTH-1:0] new_row_i,
    output wire [   WIDTH-1:0] row_o          // the row of the request in Decide
);
  wire [WIDTH-1:0] read_row;

  tagline_delay #(.STAGES(LATENCY - 1), .WIDTH(WIDTH)) ram_stages (
      .clk_i, .shift_i(move_i), .data_i(ram_row_i), .data_o(read_row));

  // The latest writes, with the newest in the lowest place.
  reg [LATENCY-1:0] written_q;
  reg [LATENCY*SET_BITS-1:0] written_set_q;
  reg [LATENCY*WIDTH-1:0] written_row_q;
  reg [WIDTH-1:0] row_q;

  always @(posedge clk_i) begin
    if (move_i && read_valid_i) begin
      row_q <= read_row;
      for (integer age = LATENCY - 1; age >= 0; age = age - 1) begin
        if (written_q[age] && written_set_q[age*SET_BITS+:SET_BITS] == read_set_i) begin
          row_q <= written_row_q[age*WIDTH+:WIDTH];
        end
      end
      if (updates_i && decide_set_i == read_set_i) row_q <= new_row_i;
    end
    if (move_i && updates_i) begin
      written_q <= LATENCY'({written_q, 1'b1});
      written_set_q <= (LATENCY * SET_BITS)'({written_set_q, decide_set_i});
      written_row_q <= (LATENCY * WIDTH)'({written_row_q, new_row_i});
    end
    if (!rst_ni) written_q <= '0;
  end

  assign row_o = row_q;

`ifndef SYNTHESIS
  /* verilator coverage_off */
  wire takes_row = move_i && read_valid_i;
  wire from_decide = updates_i && decide_set_i == read_set_i;
  wire from_oldest = written_q[LATENCY-1] && written_set_q[(LATENCY-1)*SET_BITS+:SET_BITS] == read_set_i;

  `TAGLINE_COVER(row_forwarded_from_decide, takes_row && from_decide)
  `TAGLINE_COVER(row_forwarded_from_earlier_write, takes_row && !from_decide && from_oldest)
  /* verilator coverage_on */
`endif
endmodule
