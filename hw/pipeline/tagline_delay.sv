// A row of registers that all shift together. With no stages it is a wire.
module tagline_delay #(
    parameter integer STAGES = 1,
    parameter integer WIDTH = 8
) (
    input  wire             clk_i,
    input  wire             shift_i,
    input  wire [WIDTH-1:0] data_i,
    output wire [WIDTH-1:0] data_o
);
  for (genvar stage = 0; stage <= STAGES; stage++) begin : g_stage
    wire [WIDTH-1:0] data;

    if (stage == 0) begin : g_input
      assign data = data_i;
    end else begin : g_register
      reg [WIDTH-1:0] data_q;

      always @(posedge clk_i) if (shift_i) data_q <= g_stage[stage-1].data;

      assign data = data_q;
    end
  end

  wire unused = &{1'b0, clk_i, shift_i};

  assign data_o = g_stage[STAGES].data;
endmodule
