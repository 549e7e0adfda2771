// The set of a line: the lowest bits of its number, or the XOR of all the number's groups of that many bits.
module tagline_set_index #(
    parameter integer SETS = 4,
    parameter integer SET_BITS = 2,
    parameter integer XOR_INDEX = 0
) (
    input  wire [        63:0] line_i,
    output wire [SET_BITS-1:0] set_o
);
  // Line coverage would show this function as never run, since only a continuous assignment calls it.
  /* verilator coverage_off */
  function automatic [SET_BITS-1:0] folded(input [63:0] number);
    integer at;
    begin
      folded = '0;
      for (at = 0; at < 64; at = at + SET_BITS) folded = folded ^ SET_BITS'(number >> at);
    end
  endfunction
  /* verilator coverage_on */

  assign set_o = SETS == 1 ? '0 : XOR_INDEX != 0 ? folded(line_i) : SET_BITS'(line_i);
endmodule
