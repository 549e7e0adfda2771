// The least that the cache may count on: a reset in the first cycle, and a memory that answers only reads.
// Equivalence.java fills in the ports.
module surroundings (
    input wire clk_i,
    input wire rst_ni@PORTS@
);
  reg started_q = 1'b0;
  reg [$bits(mshrs_used_o)-1:0] reads_q = '0;

  wire running = started_q && rst_ni;
  wire answers = mem_rsp_valid_i && (reads_q != '0 || !running);
  wire asked = mem_req_valid_o && mem_req_ready_i && !mem_req_write_o;

  always @(posedge clk_i) begin
    started_q <= 1'b1;
    reads_q <= running ? reads_q + asked - (answers && mem_rsp_ready_o) : '0;
  end

@OUTPUTS@
  tagline_cache cache (.clk_i, .rst_ni(running), .mem_rsp_valid_i(answers)@CONNECTIONS@);
endmodule
