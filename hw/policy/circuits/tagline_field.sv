`include "tagline_policy.svh"

// The wiring between a row and one of its fields; see tagline_row.svh.
module tagline_field #(
    parameter integer ROW_BITS = 1,
    parameter integer AT = 0,
    parameter integer COUNT = 1,
    parameter integer WIDTH = 1,
    // Derived: not to be overridden.
    parameter integer WIRES = `TAGLINE_WIRES(COUNT) * `TAGLINE_WIRES(WIDTH)
) (
    input  wire [ROW_BITS-1:0] row_i,
    output wire [   WIRES-1:0] field_o,
    input  wire [   WIRES-1:0] field_i,
    output wire [ROW_BITS-1:0] row_o
);
  wire unused = &{1'b0, row_i, field_i};

  if (COUNT * WIDTH > 0) begin : g_stored
    wire [ROW_BITS-1:0] widened = ROW_BITS'(field_i);
    assign field_o = row_i[AT+:WIRES];
    assign row_o = widened << AT;
  end else begin : g_empty
    assign field_o = 0;
    assign row_o = 0;
  end
endmodule
