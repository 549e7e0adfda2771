// A predictor of reuse distances, with two look-ups. An entry takes its first sample whole, and then moves by 1.
module tagline_distance_table #(
    parameter integer SIGNATURE = 4,
    parameter integer INFINITE = 31,  // the greatest distance, which stands for no reuse
    parameter integer TOLERANCE = 4,  // a sample that differs from its entry by less does not move it
    // Derived: not to be overridden.
    parameter integer BITS = $clog2(INFINITE + 1)
) (
    input  wire                   clk_i,
    input  wire                   move_i,
    input  wire                   clear_i,
    input  wire [           31:0] clear_at_i,
    input  wire [2*SIGNATURE-1:0] next_signatures_i,
    output wire [2*SIGNATURE-1:0] signatures_o,       // of the request in Decide
    output wire [     2*BITS-1:0] distances_o,        // 0 where nothing is learnt yet
    input  wire                   train_i,            // it leaves at this edge, with a lesson
    input  wire [  SIGNATURE-1:0] train_signature_i,
    input  wire                   reused_i,
    input  wire [         BITS:0] sample_i            // if reused, after how many accesses
);
  localparam [BITS-1:0] MOST = BITS'(INFINITE);
  localparam integer SUM_BITS = BITS + 2;

  wire reused, trained;
  wire [1:0] unused_trained;
  wire [BITS:0] sample;
  wire [BITS-1:0] distance;

  wire longer = !reused || SUM_BITS'(sample) >= SUM_BITS'(distance) + SUM_BITS'(TOLERANCE);
  wire shorter = SUM_BITS'(distance) >= SUM_BITS'(sample) + SUM_BITS'(TOLERANCE);
  wire [BITS-1:0] first = !reused || sample > {1'b0, MOST} ? MOST : sample[BITS-1:0];
  wire [BITS-1:0] moved = longer ? (distance == MOST ? MOST : distance + 1'b1) : shorter ? distance - 1'b1 : distance;

  tagline_predictor #(.INDEX_BITS(SIGNATURE), .WIDTH(1 + BITS), .LESSON_BITS(BITS + 2), .LOOKUPS(2)) entries (
      .clk_i, .move_i, .clear_i, .clear_at_i, .next_index_i(next_signatures_i), .index_o(signatures_o),
      .entry_o({unused_trained[1], distances_o[BITS+:BITS], unused_trained[0], distances_o[0+:BITS]}),
      .train_i, .train_index_i(train_signature_i), .lesson_i({reused_i, sample_i}), .lesson_o({reused, sample}),
      .untrained_o({trained, distance}), .trained_i({1'b1, trained ? moved : first}));
endmodule
