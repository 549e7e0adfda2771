`include "tagline_policy.svh"

// Remembers when, and by which signature, the recent lines of 2^SLOT_BITS sets were last used. Each of those sets has a
// clock and a small table. An access takes over one entry: its line's, else an empty one, else the oldest of its row.
module tagline_sampler #(
    parameter integer SETS = 4,
    parameter integer WAYS = 4,
    parameter integer SLOT_BITS = 1,
    parameter integer SIGNATURE = 4,
    parameter integer STAMP_BITS = 6,
    parameter integer LINES_PER_WAY = 5,
    parameter integer OLDEST = 31,  // an entry with a greater age has expired
    // Derived: not to be overridden.
    parameter integer SET_BITS = `TAGLINE_WIRES($clog2(SETS)),
    parameter integer SLOT_WIRES = `TAGLINE_WIRES(SLOT_BITS)
) (
    input  wire                  clk_i,
    input  wire                  move_i,
    input  wire                  clear_i,
    input  wire [          31:0] clear_at_i,
    input  wire [  SET_BITS-1:0] next_set_i,
    input  wire [          63:0] next_tag_i,
    output wire                  sampled_o,           // the request in Decide is to a sampled set
    output wire [SLOT_WIRES-1:0] slot_o,              // which of them
    input  wire                  record_i,            // it leaves at this edge, and is recorded if it is
    input  wire [ SIGNATURE-1:0] signature_i,
    output wire                  reused_o,            // the entry that it takes over is its own line's
    output wire                  displaced_o,         // or another line's
    output wire [ SIGNATURE-1:0] last_signature_o,
    output wire [STAMP_BITS-1:0] age_o,
    output wire                  expired_o,           // another entry of the row has expired
    output wire [ SIGNATURE-1:0] expired_signature_o,
    input  wire                  forget_i             // free the first such entry
);
  localparam integer TAG_BITS = 10;
  localparam integer ROW_BITS = $clog2(WAYS + 1) - 1;
  localparam integer ENTRIES = ((LINES_PER_WAY * WAYS - 1) >> ROW_BITS) + 1;
  localparam integer ENTRY_BITS = 1 + TAG_BITS + SIGNATURE + STAMP_BITS;
  localparam integer AT_BITS = `TAGLINE_WIRES(SLOT_BITS + ROW_BITS);

  // ---- A stage before Decide

  wire [TAG_BITS+ROW_BITS-1:0] next_hash;
  tagline_fold #(.BITS(TAG_BITS + ROW_BITS)) fold (.word_i(next_tag_i), .hash_o(next_hash));

  // A set is sampled if its number is its slot's bits over and over.
  wire next_sampled = 32'(next_set_i) >> SLOT_BITS == 32'(next_set_i) % (SETS >> SLOT_BITS);
  wire [SLOT_WIRES-1:0] next_slot = SLOT_WIRES'(next_set_i);
  wire [AT_BITS-1:0] next_row = AT_BITS'(32'(next_slot) << ROW_BITS | 32'(next_hash) % (1 << ROW_BITS));

  wire [AT_BITS-1:0] row;
  wire [TAG_BITS-1:0] tag;
  tagline_stage #(.WIDTH(1 + SLOT_WIRES + AT_BITS + TAG_BITS)) stage (
      .clk_i, .move_i, .data_i({next_sampled, next_slot, next_row, next_hash[ROW_BITS+:TAG_BITS]}),
      .data_o({sampled_o, slot_o, row, tag}));

  wire write = record_i && sampled_o;
  wire [STAMP_BITS-1:0] now;
  wire [ENTRIES*ENTRY_BITS-1:0] entries_q, entries_d;

  tagline_table #(.INDEX_BITS(SLOT_BITS), .WIDTH(STAMP_BITS)) clocks (
      .clk_i, .move_i, .clear_i, .clear_at_i, .read_at_i(next_slot), .rows_o(now),
      .write_i(write), .write_at_i(slot_o), .row_i(now + 1'b1));

  tagline_table #(.INDEX_BITS(SLOT_BITS + ROW_BITS), .WIDTH(ENTRIES * ENTRY_BITS)) lines (
      .clk_i, .move_i, .clear_i, .clear_at_i, .read_at_i(next_row), .rows_o(entries_q),
      .write_i(write), .write_at_i(row), .row_i(entries_d));

  // ---- Decide

  wire [ENTRIES-1:0] valid, own, stale, spare, first_expired;
  wire [ENTRIES*SIGNATURE-1:0] signatures;
  wire [ENTRIES*STAMP_BITS-1:0] ages;
  wire [ENTRIES*(STAMP_BITS+1)-1:0] worth;  // least for an empty entry, and then for the oldest
  wire [ENTRIES-1:0] taken = reused_o ? own : spare;

  for (genvar i = 0; i < ENTRIES; i++) begin : g_entry
    wire [TAG_BITS-1:0] entry_tag;
    wire [SIGNATURE-1:0] signature;
    wire [STAMP_BITS-1:0] stamp;
    assign {valid[i], entry_tag, signature, stamp} = entries_q[i*ENTRY_BITS+:ENTRY_BITS];

    wire [STAMP_BITS-1:0] age = now - stamp;
    assign own[i] = valid[i] && entry_tag == tag;
    assign stale[i] = valid[i] && age > STAMP_BITS'(OLDEST);
    assign signatures[i*SIGNATURE+:SIGNATURE] = signature;
    assign ages[i*STAMP_BITS+:STAMP_BITS] = age;
    assign worth[i*(STAMP_BITS+1)+:STAMP_BITS+1] = valid[i] ? {1'b1, ~age} : '0;
    assign entries_d[i*ENTRY_BITS+:ENTRY_BITS] = taken[i] ? {1'b1, tag, signature_i, now}
        : {valid[i] && !(forget_i && first_expired[i]), entry_tag, signature, stamp};
  end

  wire [STAMP_BITS:0] unused_worth;
  tagline_least #(.N(ENTRIES), .WIDTH(STAMP_BITS + 1)) find_spare (.words_i(worth), .least_o(unused_worth), .which_o(spare));
  tagline_lowest #(.N(ENTRIES)) find_expired (.bits_i(stale & ~taken), .lowest_o(first_expired));

  assign reused_o = own != '0;
  assign displaced_o = !reused_o && &valid;
  assign expired_o = (stale & ~taken) != '0;

  tagline_select #(.N(ENTRIES), .WIDTH(STAMP_BITS)) read_age (.words_i(ages), .which_i(own), .word_o(age_o));
  tagline_select #(.N(ENTRIES), .WIDTH(SIGNATURE)) read_last (
      .words_i(signatures), .which_i(taken), .word_o(last_signature_o));
  tagline_select #(.N(ENTRIES), .WIDTH(SIGNATURE)) read_expired (
      .words_i(signatures), .which_i(first_expired), .word_o(expired_signature_o));
endmodule
