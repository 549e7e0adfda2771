// A predictor with a saturating counter for each signature.
module tagline_counter_table #(
    parameter integer SIGNATURE = 2,
    parameter integer COUNTER = 3,
    parameter integer INITIAL = 1
) (
    input  wire                 clk_i,
    input  wire                 move_i,
    input  wire                 clear_i,
    input  wire [         31:0] clear_at_i,
    input  wire [SIGNATURE-1:0] next_signature_i,
    output wire [SIGNATURE-1:0] signature_o,       // of the request in Decide
    output wire [  COUNTER-1:0] counter_o,         // its counter, before its own step
    input  wire                 step_i,            // it leaves at this edge, and steps a counter
    input  wire [SIGNATURE-1:0] step_signature_i,
    input  wire                 up_i
);
  wire up;
  wire [COUNTER-1:0] count;
  wire [COUNTER-1:0] stepped = count == {COUNTER{up}} ? count : up ? count + 1'b1 : count - 1'b1;

  tagline_predictor #(.INDEX_BITS(SIGNATURE), .WIDTH(COUNTER), .INITIAL(COUNTER'(INITIAL))) counters (
      .clk_i, .move_i, .clear_i, .clear_at_i, .next_index_i(next_signature_i), .index_o(signature_o), .entry_o(counter_o),
      .train_i(step_i), .train_index_i(step_signature_i), .lesson_i(up_i),
      .lesson_o(up), .untrained_o(count), .trained_i(stepped));
endmodule
