// The low BITS bits of a CRC-32 shift register that starts with a word and takes STEPS steps.
module tagline_crc #(
    parameter integer STEPS = 32,
    parameter integer BITS = 4
) (
    input  wire [    63:0] word_i,
    output wire [BITS-1:0] hash_o
);
  // The bits of the word whose parity ends up in one bit of the register, found by running the steps backwards.
  function automatic [63:0] taps(input integer position);
    integer step;
    begin
      taps = 64'd1 << position;
      for (step = 0; step < STEPS; step = step + 1) taps = {taps[62:0], ^(taps & 64'hEDB8_8320)};
    end
  endfunction

  for (genvar i = 0; i < BITS; i++) begin : g_bit
    localparam [63:0] TAPS = taps(i);
    assign hash_o[i] = ^(word_i & TAPS);
  end
endmodule
