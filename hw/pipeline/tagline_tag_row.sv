// One row of the tag RAM, {dirty, valid, tags}: looks a tag up in it, and gives the row as the access leaves it.
module tagline_tag_row #(
    parameter integer WAYS = 4,
    parameter integer TAG_BITS = 8
) (
    input  wire [WAYS*(TAG_BITS+2)-1:0] row_i,
    input  wire [         TAG_BITS-1:0] tag_i,
    output wire [    WAYS*TAG_BITS-1:0] tags_o,
    output wire [             WAYS-1:0] valid_o,
    output wire [             WAYS-1:0] hit_way_o,
    input  wire [             WAYS-1:0] fill_way_i,
    input  wire                         dirties_i,
    output wire [         TAG_BITS-1:0] victim_tag_o,
    output wire                         victim_dirty_o,
    output wire [WAYS*(TAG_BITS+2)-1:0] row_o
);
  wire [WAYS-1:0] dirty, same_tag;
  wire [WAYS*TAG_BITS-1:0] tags_d;

  assign {dirty, valid_o, tags_o} = row_i;

  tagline_match #(.N(WAYS), .WIDTH(TAG_BITS)) compare (.words_i(tags_o), .key_i(tag_i), .match_o(same_tag));
  tagline_select #(.N(WAYS), .WIDTH(TAG_BITS)) victim (.words_i(tags_o), .which_i(fill_way_i), .word_o(victim_tag_o));

  assign hit_way_o = same_tag & valid_o;
  assign victim_dirty_o = (dirty & fill_way_i) != '0;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    assign tags_d[way*TAG_BITS+:TAG_BITS] = fill_way_i[way] ? tag_i : tags_o[way*TAG_BITS+:TAG_BITS];
  end

  wire [WAYS-1:0] dirty_d = dirty & ~fill_way_i | (dirties_i ? hit_way_o | fill_way_i : '0);

  assign row_o = {dirty_d, valid_o | fill_way_i, tags_d};
endmodule
