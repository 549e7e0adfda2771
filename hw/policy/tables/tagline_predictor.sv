// A table in which every access can look up some entries and train another.
//
// A look-up is addressed a stage before Decide. Which entry to train is known only in Decide, so that entry is read as
// the access leaves, and written a move later. In between it is forwarded, so a look-up sees every earlier lesson. The
// parent says what a lesson does: it turns untrained_o and lesson_o into trained_i.
module tagline_predictor #(
    parameter integer INDEX_BITS = 2,
    parameter integer WIDTH = 3,
    parameter [WIDTH-1:0] INITIAL = 0,
    parameter integer LESSON_BITS = 1,
    parameter integer LOOKUPS = 1
) (
    input  wire                          clk_i,
    input  wire                          move_i,
    input  wire                          clear_i,
    input  wire [                  31:0] clear_at_i,
    input  wire [LOOKUPS*INDEX_BITS-1:0] next_index_i,
    output wire [LOOKUPS*INDEX_BITS-1:0] index_o,        // of the request in Decide
    output wire [     LOOKUPS*WIDTH-1:0] entry_o,        // its entry, before its own lesson
    input  wire                          train_i,        // it leaves at this edge, with a lesson
    input  wire [        INDEX_BITS-1:0] train_index_i,
    input  wire [       LESSON_BITS-1:0] lesson_i,
    output wire [       LESSON_BITS-1:0] lesson_o,
    output wire [             WIDTH-1:0] untrained_o,
    input  wire [             WIDTH-1:0] trained_i
);
  wire pending;
  wire [INDEX_BITS-1:0] pending_index;
  wire [LOOKUPS*WIDTH-1:0] stored;

  // Nothing trains during the walk, so the walk also drops a pending lesson.
  tagline_stage #(.WIDTH(1 + (1 + LOOKUPS) * INDEX_BITS + LESSON_BITS)) stage (
      .clk_i, .move_i(move_i || clear_i), .data_i({train_i, train_index_i, lesson_i, next_index_i}),
      .data_o({pending, pending_index, lesson_o, index_o}));

  tagline_table #(.INDEX_BITS(INDEX_BITS), .WIDTH(WIDTH), .READS(1 + LOOKUPS), .INITIAL(INITIAL)) entries (
      .clk_i, .move_i, .clear_i, .clear_at_i, .read_at_i({train_index_i, next_index_i}), .rows_o({untrained_o, stored}),
      .write_i(move_i && pending), .write_at_i(pending_index), .row_i(trained_i));

  for (genvar i = 0; i < LOOKUPS; i++) begin : g_lookup
    wire just_trained = pending && pending_index == index_o[i*INDEX_BITS+:INDEX_BITS];
    assign entry_o[i*WIDTH+:WIDTH] = just_trained ? trained_i : stored[i*WIDTH+:WIDTH];
  end
endmodule
