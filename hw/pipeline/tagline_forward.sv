// Carries a set's row from Read to Decide. The RAM was addressed before the two requests ahead had written their rows,
// so if either is of the same set, its row is taken instead.
module tagline_forward #(
    parameter integer SET_BITS = 2,
    parameter integer WIDTH = 8
) (
    input  wire                clk_i,
    input  wire                rst_ni,
    input  wire                move_i,
    input  wire                read_valid_i,
    input  wire [SET_BITS-1:0] read_set_i,
    input  wire [   WIDTH-1:0] ram_row_i,
    input  wire                updates_i,     // the request in Decide writes new_row_i as it leaves
    input  wire [SET_BITS-1:0] decide_set_i,
    input  wire [   WIDTH-1:0] new_row_i,
    output wire [   WIDTH-1:0] row_o          // the row of the request in Decide
);
  reg written_q;
  reg [SET_BITS-1:0] written_set_q;
  reg [WIDTH-1:0] written_row_q, row_q;

  always @(posedge clk_i) begin
    if (move_i && read_valid_i) begin
      if (updates_i && decide_set_i == read_set_i) row_q <= new_row_i;
      else if (written_q && written_set_q == read_set_i) row_q <= written_row_q;
      else row_q <= ram_row_i;
    end
    if (move_i && updates_i) begin
      written_q <= 1'b1;
      written_set_q <= decide_set_i;
      written_row_q <= new_row_i;
    end
    if (!rst_ni) written_q <= 1'b0;
  end

  assign row_o = row_q;
endmodule
