// Holds one signature whose line was not worth keeping, until the predictor's write port is free.
module tagline_backlog #(
    parameter integer SIGNATURE = 4
) (
    input  wire                 clk_i,
    input  wire                 clear_i,
    input  wire                 port_free_i,  // an access leaves at this edge with no lesson of its own
    output wire                 take_o,       // so signature_o is trained
    output wire [SIGNATURE-1:0] signature_o,
    output wire                 room_o,
    input  wire                 put_i,        // ignored without room
    input  wire [SIGNATURE-1:0] signature_i
);
  reg valid_q;
  reg [SIGNATURE-1:0] signature_q;

  assign take_o = valid_q && port_free_i;
  assign room_o = !valid_q || port_free_i;
  assign signature_o = signature_q;

  always @(posedge clk_i) begin
    if (clear_i) valid_q <= 1'b0;
    else if (room_o) valid_q <= put_i;
    if (room_o && put_i) signature_q <= signature_i;
  end
endmodule
