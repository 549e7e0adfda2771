`include "tagline_policy.svh"

// A bounded, searchable FIFO of tags: a policy's ghosts, or its window. An entry may carry a note above its tag.
//
// It is a shift register with the newest entry in slot 0. So each slot chooses only among itself and its neighbours,
// and the oldest entries are dropped just by shortening the length.
module tagline_tag_queue #(
    parameter integer CAPACITY = 4,
    parameter integer TAG_BITS = 8,
    parameter integer ENTRY_BITS = TAG_BITS,
    // Derived: not to be overridden.
    parameter integer SLOTS = `TAGLINE_WIRES(CAPACITY),
    parameter integer LENGTH_BITS = $clog2(SLOTS + 1)
) (
    input  wire [SLOTS*ENTRY_BITS-1:0] entries_i,
    input  wire [     LENGTH_BITS-1:0] length_i,
    output wire                        full_o,
    input  wire [        TAG_BITS-1:0] key_i,
    output wire [           SLOTS-1:0] match_o,    // the entries that hold key_i
    input  wire                        remove_i,   // first take out the entry that matches, if one does
    input  wire                        append_i,   // then add entry_i; a full queue loses its oldest
    input  wire [      ENTRY_BITS-1:0] entry_i,
    output wire [SLOTS*ENTRY_BITS-1:0] entries_o,
    output wire [     LENGTH_BITS-1:0] length_o
);
  wire [SLOTS-1:0] occupied = ~({SLOTS{1'b1}} << length_i);

  wire [SLOTS-1:0] from_gap;
  tagline_prefix_or #(.N(SLOTS)) find_gap (.bits_i(remove_i ? match_o : SLOTS'(0)), .prefix_o(from_gap));

  wire removed = from_gap[SLOTS-1];
  wire [SLOTS-1:0] past_gap = from_gap << 1;
  wire [SLOTS*ENTRY_BITS-1:0] newer = (SLOTS * ENTRY_BITS)'({entries_i, entry_i});
  wire [SLOTS*ENTRY_BITS-1:0] older = entries_i >> ENTRY_BITS;

  for (genvar slot = 0; slot < SLOTS; slot++) begin : g_slot
    localparam integer AT = slot * ENTRY_BITS;
    assign match_o[slot] = occupied[slot] && entries_i[AT+:TAG_BITS] == key_i;
    assign entries_o[AT+:ENTRY_BITS] = append_i && !past_gap[slot] ? newer[AT+:ENTRY_BITS]
        : !append_i && from_gap[slot] ? older[AT+:ENTRY_BITS] : entries_i[AT+:ENTRY_BITS];
  end

  assign full_o = length_i == LENGTH_BITS'(CAPACITY);
  assign length_o = removed && !append_i ? length_i - 1'b1
      : append_i && !removed && !full_o ? length_i + 1'b1 : length_i;
endmodule
