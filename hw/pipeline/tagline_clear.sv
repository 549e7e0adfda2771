// Walks over every row after reset, one a cycle, so that the RAMs need no reset of their own.
module tagline_clear #(
    parameter integer ROWS = 4
) (
    input  wire        clk_i,
    input  wire        rst_ni,
    output wire        clearing_o,
    output wire [31:0] row_o
);
  localparam integer ROW_BITS = ROWS > 1 ? $clog2(ROWS) : 1;

  reg clearing_q;
  reg [ROW_BITS-1:0] row_q;

  always @(posedge clk_i) begin
    if (!rst_ni) begin
      clearing_q <= 1'b1;
      row_q <= '0;
    end else if (clearing_q) begin
      clearing_q <= row_q != ROW_BITS'(ROWS - 1);
      row_q <= row_q + 1'b1;
    end
  end

  assign clearing_o = clearing_q;
  assign row_o = 32'(row_q);
endmodule
