// Cuts a policy's row into fields, and joins them again. A key or the geometry may leave a field with no bits. Such a
// field reads as zero and is not stored, so the logic on it needs no special case and synthesis removes it.
`ifndef TAGLINE_ROW_SVH
`define TAGLINE_ROW_SVH

`include "tagline_policy.svh"

// Declares a field of `count` words of `width` bits, from bit `at` of row_i:
//   name_q    its value
//   name_d    its next value, to be driven
//   name_row  name_d in its place in a row of zeros
//   name_end  the bit at which the next field starts
`define TAGLINE_FIELD(name, at, count, width) \
    localparam integer name``_end = (at) + (count) * (width); \
    wire [`TAGLINE_WIRES(count) * `TAGLINE_WIRES(width) - 1:0] name``_q, name``_d; \
    wire [ROW_BITS-1:0] name``_row; \
    tagline_field #(.ROW_BITS(ROW_BITS), .AT(at), .COUNT(count), .WIDTH(width)) name``_field ( \
        .row_i, .field_o(name``_q), .field_i(name``_d), .row_o(name``_row));

// Stops elaboration, by naming no module, if policy_row_bits and a policy's fields disagree.
`define TAGLINE_ROW_ENDS(at) \
    if ((at) != ROW_BITS) begin : g_wrong_row \
      tagline_error_fields_do_not_fill_the_row error (); \
    end

`endif
