// Assertions and cover statements, in the one form that Verilator and Yosys both read. Each is tested at every clock
// edge outside reset, in a module that has clk_i and rst_ni. Synthesis tools define SYNTHESIS, and so see none of them.
`ifndef TAGLINE_CHECKS_SVH
`define TAGLINE_CHECKS_SVH

`ifdef __ICARUS__
`define TAGLINE_ASSERT(name, condition) \
    always @(posedge clk_i) if (rst_ni && !(condition)) $fatal(1, "FAIL: assertion %0s in %m", `"name`");
`define TAGLINE_COVER(name, condition)
`else
`define TAGLINE_ASSERT(name, condition) always @(posedge clk_i) if (rst_ni) name : assert (condition);
`define TAGLINE_COVER(name, condition) always @(posedge clk_i) if (rst_ni) name : cover (condition);
`endif

// Icarus 11 has no $onehot0.
`define TAGLINE_AT_MOST_ONE(bits) (((bits) & ((bits) - 1'b1)) == '0)

`endif
