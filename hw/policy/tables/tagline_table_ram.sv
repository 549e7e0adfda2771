// A RAM with one write port and READS read ports. A read takes a cycle, and sees a write at the same edge.
module tagline_table_ram #(
    parameter integer DEPTH = 4,
    parameter integer AT_BITS = 2,
    parameter integer WIDTH = 8,
    parameter integer READS = 1
) (
    input  wire                     clk_i,
    input  wire                     read_i,
    input  wire [READS*AT_BITS-1:0] read_at_i,
    output wire [  READS*WIDTH-1:0] data_o,
    input  wire                     write_i,
    input  wire [      AT_BITS-1:0] write_at_i,
    input  wire [        WIDTH-1:0] data_i
);
  reg [WIDTH-1:0] rows_q[0:DEPTH-1];

  always @(posedge clk_i) if (write_i) rows_q[write_at_i] <= data_i;

  for (genvar port = 0; port < READS; port++) begin : g_port
    wire [AT_BITS-1:0] at = read_at_i[port*AT_BITS+:AT_BITS];
    reg [WIDTH-1:0] data_q;
    always @(posedge clk_i) if (read_i) data_q <= write_i && write_at_i == at ? data_i : rows_q[at];
    assign data_o[port*WIDTH+:WIDTH] = data_q;
  end
endmodule
