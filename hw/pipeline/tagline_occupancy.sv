// The valid bits beside a tagline_delay: the only part of it that reset must clear. With no stages it is a wire.
module tagline_occupancy #(
    parameter integer STAGES = 1
) (
    input  wire clk_i,
    input  wire rst_ni,
    input  wire shift_i,
    input  wire valid_i,
    output wire valid_o
);
  if (STAGES > 0) begin : g_registers
    reg [STAGES-1:0] valid_q;

    always @(posedge clk_i) begin
      if (shift_i) valid_q <= STAGES'({valid_q, valid_i});
      if (!rst_ni) valid_q <= '0;
    end

    assign valid_o = valid_q[STAGES-1];
  end else begin : g_wire
    wire unused = &{1'b0, clk_i, rst_ni, shift_i};
    assign valid_o = valid_i;
  end
endmodule
