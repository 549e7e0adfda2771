// Hawkeye's OPTgen for one sampled set: for each recent moment, newest first, the lines that Belady's bound was keeping.
module tagline_optgen #(
    parameter integer MOMENTS = 8,
    parameter integer CAPACITY = 2,
    parameter integer AGE_BITS = 6,
    // Derived: not to be overridden.
    parameter integer BITS = $clog2(CAPACITY + 1)
) (
    input  wire [MOMENTS*BITS-1:0] counts_i,
    input  wire                    reuse_i,
    input  wire [    AGE_BITS-1:0] age_i,    // the moments since the line's last use
    output wire                    kept_o,   // there was room for it in all of them
    output wire [MOMENTS*BITS-1:0] counts_o  // a moment later
);
  wire [MOMENTS-1:0] between = ~({MOMENTS{1'b1}} << age_i);
  wire [MOMENTS-1:0] full;

  tagline_match #(.N(MOMENTS), .WIDTH(BITS)) find_full (.words_i(counts_i), .key_i(BITS'(CAPACITY)), .match_o(full));

  assign kept_o = reuse_i && age_i < AGE_BITS'(MOMENTS) && (between & full) == '0;
  assign counts_o[0+:BITS] = '0;

  for (genvar i = 0; i < MOMENTS - 1; i++) begin : g_moment
    wire [BITS-1:0] count = counts_i[i*BITS+:BITS];
    assign counts_o[(i+1)*BITS+:BITS] = kept_o && between[i] ? count + 1'b1 : count;
  end
endmodule
