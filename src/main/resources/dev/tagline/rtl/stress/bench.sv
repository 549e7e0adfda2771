// Written by Tagline: a self-checking bench for the tagline_cache.sv beside it, with that file's parameters.
//
//   iverilog -g2012 -o bench tagline_cache_tb.sv tagline_cache.sv && vvp bench
//   or: verilator --binary tagline_cache_tb.sv tagline_cache.sv && obj_dir/Vtagline_cache_tb
//
// It drives the inputs in tagline_cache_tb.hex, and holds every output to what Tagline's model gave. It prints PASS, or
// else FAIL and ends with an error. +vectors=FILE names the vectors if they have moved; +vcd=FILE writes a waveform.
//
// A line of vectors has, in hexadecimal: how many cycles it lasts, rst_ni, whether the outputs are checked, each input,
// and each output.
module tagline_cache_tb;
  localparam integer CYCLES = @CYCLES@;

  reg clk_i = 1'b0, rst_ni = 1'b0, checked = 1'b0, next_rst_ni, next_checked;
@DECLARATIONS@

  tagline_cache cache (.*);

  integer vectors, cycle = -1, left = 0;
  string name = `__FILE__;

  initial begin
    if ($value$plusargs("vectors=%s", name)) vectors = $fopen(name, "r");
    else begin
      name = {name.substr(0, name.len() - 3), "hex"};
      vectors = $fopen(name, "r");
      if (vectors == 0) vectors = $fopen("tagline_cache_tb.hex", "r");
    end
    if (vectors == 0) $fatal(1, "FAIL: cannot open %0s; name it with +vectors=FILE", name);
    while ($fgetc(vectors) >= 32) begin
      // The first line is a heading.
    end
    if ($value$plusargs("vcd=%s", name)) begin
      $dumpfile(name);
      $dumpvars;
    end
    forever #5 clk_i = !clk_i;
  end

`define TAGLINE_EXPECT(port) \
    if (checked && port !== expected_``port) \
      $fatal(1, "FAIL: at time %0t %0s is 0x%0h, and the model has 0x%0h", $time, `"port`", port, expected_``port);

  /* verilator lint_off BLKSEQ */
  always @(posedge clk_i) begin
@CHECKS@
    cycle = cycle + 1;
    if (cycle == CYCLES) begin
      $display("PASS: every port agrees with the model in %0d cycles", CYCLES);
      $finish;
    end else if (left == 0) begin
      if ($fscanf(vectors, "@FORMAT@", left, next_rst_ni, next_checked,
@TARGETS@) != @FIELDS@ || left < 1)
        $fatal(1, "FAIL: the vectors end after %0d of %0d cycles", cycle, CYCLES);
      {rst_ni, checked} <= {next_rst_ni, next_checked};
@UPDATES@
    end
    left = left - 1;
  end
endmodule
