// One row of the tag RAM, {dirty, valid, tags}, with a dirty and a valid bit for each sector of each way. Looks a tag up
// in it, and gives the row as the access leaves it.
module tagline_tag_row #(
    parameter integer WAYS = 4,
    parameter integer TAG_BITS = 8,
    parameter integer SECTORS = 1,
    // Derived: not to be overridden.
    parameter integer ROW_BITS = WAYS * (TAG_BITS + 2 * SECTORS)
) (
    input  wire [     ROW_BITS-1:0] row_i,
    input  wire [     TAG_BITS-1:0] tag_i,
    output wire [WAYS*TAG_BITS-1:0] tags_o,
    output wire [         WAYS-1:0] valid_o,         // the ways that hold a line
    output wire [         WAYS-1:0] hit_way_o,       // the way that holds the tag
    output wire [      SECTORS-1:0] held_o,          // that way's valid sectors
    input  wire [         WAYS-1:0] fill_way_i,
    input  wire [      SECTORS-1:0] validate_i,      // the sectors that become valid in the way that is hit or filled
    input  wire                     dirties_i,       // and dirty too
    output wire [     TAG_BITS-1:0] victim_tag_o,
    output wire [      SECTORS-1:0] victim_dirty_o,
    output wire [     ROW_BITS-1:0] row_o
);
  wire [WAYS-1:0] same_tag;
  wire [WAYS*SECTORS-1:0] valid, dirty, valid_d, dirty_d;
  wire [WAYS*TAG_BITS-1:0] tags_d;

  assign {dirty, valid, tags_o} = row_i;

  tagline_match #(.N(WAYS), .WIDTH(TAG_BITS)) compare (.words_i(tags_o), .key_i(tag_i), .match_o(same_tag));
  tagline_select #(.N(WAYS), .WIDTH(SECTORS)) held (.words_i(valid), .which_i(same_tag), .word_o(held_o));
  tagline_select #(.N(WAYS), .WIDTH(TAG_BITS)) victim (.words_i(tags_o), .which_i(fill_way_i), .word_o(victim_tag_o));
  tagline_select #(.N(WAYS), .WIDTH(SECTORS)) lost (.words_i(dirty), .which_i(fill_way_i), .word_o(victim_dirty_o));

  assign hit_way_o = same_tag & valid_o;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [SECTORS-1:0] kept = {SECTORS{!fill_way_i[way]}};
    wire [SECTORS-1:0] added = hit_way_o[way] || fill_way_i[way] ? validate_i : '0;

    assign valid_o[way] = valid[way*SECTORS+:SECTORS] != '0;
    assign valid_d[way*SECTORS+:SECTORS] = valid[way*SECTORS+:SECTORS] & kept | added;
    assign dirty_d[way*SECTORS+:SECTORS] = dirty[way*SECTORS+:SECTORS] & kept | (dirties_i ? added : '0);
    assign tags_d[way*TAG_BITS+:TAG_BITS] = fill_way_i[way] ? tag_i : tags_o[way*TAG_BITS+:TAG_BITS];
  end

  assign row_o = {dirty_d, valid_d, tags_d};
endmodule
