`include "tagline_checks.svh"
`include "tagline_policy.svh"

// The write-backs that MSHRs owe. A dirty line that loses its way while its fill is in flight cannot be written back yet,
// so its MSHR does that after its last target.
module tagline_debts #(
    parameter integer DEPTH = 4,
    parameter integer ADDRESS_BITS = 16,
    parameter integer SECTORS = 1,
    // Derived: not to be overridden.
    parameter integer ENTRY_BITS = `TAGLINE_WIRES($clog2(DEPTH))
) (
    input wire clk_i,
    input wire rst_ni,

    input wire                  owe_i,
    input wire [ENTRY_BITS-1:0] debtor_i,
    input wire [   SECTORS-1:0] dirty_i,

    input  wire [DEPTH*ADDRESS_BITS-1:0] lines_i,  // of all MSHRs
    input  wire [      ADDRESS_BITS-1:0] line_i,
    output wire                          owed_o,   // memory's copy of that line is still out of date

    input  wire [ENTRY_BITS-1:0] oldest_i,
    input  wire                  finish_i,  // the oldest MSHR serves its last target
    output wire                  owes_o,
    output wire                  paying_o,  // it has only its write-back left
    output wire [   SECTORS-1:0] dirty_o,
    input  wire                  paid_i
);
  reg [DEPTH-1:0] owes_q;
  reg [SECTORS-1:0] dirty_q[0:DEPTH-1];
  reg paying_q;

  wire [DEPTH-1:0] same_line;

  tagline_match #(.N(DEPTH), .WIDTH(ADDRESS_BITS)) compare (.words_i(lines_i), .key_i(line_i), .match_o(same_line));

  always @(posedge clk_i) begin
    if (owe_i) begin
      owes_q[debtor_i] <= 1'b1;
      dirty_q[debtor_i] <= dirty_i;
    end
    if (finish_i) paying_q <= owes_o;
    if (paid_i) begin
      owes_q[oldest_i] <= 1'b0;
      paying_q <= 1'b0;
    end
    if (!rst_ni) begin
      owes_q <= '0;
      paying_q <= 1'b0;
    end
  end

  assign owed_o = (same_line & owes_q) != '0;
  assign owes_o = owes_q[oldest_i];
  assign paying_o = paying_q;
  assign dirty_o = SECTORS > 1 ? dirty_q[oldest_i] : '1;

`ifndef SYNTHESIS
  /* verilator coverage_off */
  `TAGLINE_ASSERT(mshr_owes_one_writeback_at_most, !owe_i || !owes_q[debtor_i])
  `TAGLINE_ASSERT(only_debts_are_paid, !paying_q || owes_o)

  `TAGLINE_COVER(dirty_victim_detached, owe_i)
  /* verilator coverage_on */
`endif
endmodule
