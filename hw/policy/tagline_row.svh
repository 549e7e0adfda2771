// Cuts a policy's row into fields, and joins them again. A key or the geometry may leave a field with no bits. Such a
// field reads as zero and is not stored, so the logic on it needs no special case and synthesis removes it.
`ifndef TAGLINE_ROW_SVH
`define TAGLINE_ROW_SVH

`include "tagline_policy.svh"

// Declares name_q, the field at bit `at` of row_i; name_d, its next value; and name_row, that value in its place in an
// otherwise empty row. `wires` is the width of the signals, and equals `bits` unless that is 0.
`define TAGLINE_FIELD(name, at, bits, wires) \
    wire [(wires)-1:0] name``_q, name``_d; \
    wire [ROW_BITS-1:0] name``_row; \
    tagline_field #(.ROW_BITS(ROW_BITS), .AT(at), .BITS(bits), .WIRES(wires)) name``_field ( \
        .row_i, .field_o(name``_q), .field_i(name``_d), .row_o(name``_row));

`endif
