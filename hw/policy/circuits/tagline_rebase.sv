// When a set's clock wraps, each of its time stamps loses 2^(WIDTH - 1), down to 0; see tagline_lru_k.
module tagline_rebase #(
    parameter integer N = 4,
    parameter integer WIDTH = 3
) (
    input  wire               wrap_i,
    input  wire [N*WIDTH-1:0] stamps_i,
    output wire [N*WIDTH-1:0] stamps_o
);
  for (genvar i = 0; i < N; i++) begin : g_stamp
    wire recent = stamps_i[(i+1)*WIDTH-1];
    wire [WIDTH-2:0] clock = stamps_i[i*WIDTH+:WIDTH-1];
    assign stamps_o[i*WIDTH+:WIDTH] = {recent && !wrap_i, clock & {(WIDTH - 1) {recent || !wrap_i}}};
  end
endmodule
