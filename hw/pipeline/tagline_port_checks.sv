`include "tagline_checks.svh"

// What the cache promises at its ports, whatever goes on inside it.
module tagline_port_checks #(
    parameter integer ID_BITS = 2,
    parameter integer USED_BITS = 2,
    parameter integer RSP_BITS = 1,      // of all that a response carries besides its id
    parameter integer MEM_REQ_BITS = 1,  // of all that a request to memory carries besides its direction
    parameter integer PATIENCE = 8       // the most cycles that work can go on inside without showing at a port
) (
    input wire                    clk_i,
    input wire                    rst_ni,
    input wire                    req_valid_i,
    input wire                    req_ready_i,
    input wire [     ID_BITS-1:0] req_id_i,
    input wire                    rsp_valid_i,
    input wire                    rsp_ready_i,
    input wire [     ID_BITS-1:0] rsp_id_i,
    input wire [    RSP_BITS-1:0] rsp_i,
    input wire                    mem_req_valid_i,
    input wire                    mem_req_ready_i,
    input wire                    mem_req_write_i,
    input wire [MEM_REQ_BITS-1:0] mem_req_i,
    input wire                    mem_rsp_valid_i,
    input wire                    mem_rsp_ready_i
);
  /* verilator coverage_off */
  // Wider ids are told apart by their lowest bits, so that the table of them stays small.
  localparam integer KEY_BITS = ID_BITS < 12 ? ID_BITS : 12;
  localparam integer QUIET_BITS = $clog2(PATIENCE + 1);
`ifdef FORMAL
  // A proof gives id 1 to the one request that it follows, which may be any, and id 0 to all the others.
  localparam [2**KEY_BITS-1:0] IGNORED = 1;
`else
  localparam [2**KEY_BITS-1:0] IGNORED = 0;
`endif

  wire requests = req_valid_i && req_ready_i;
  wire responds = rsp_valid_i && rsp_ready_i;
  wire reads = mem_req_valid_i && mem_req_ready_i && !mem_req_write_i;
  wire refills = mem_rsp_valid_i && mem_rsp_ready_i;
  wire [KEY_BITS-1:0] req_key = KEY_BITS'(req_id_i);
  wire [KEY_BITS-1:0] rsp_key = KEY_BITS'(rsp_id_i);

  reg rsp_waits_q, mem_req_waits_q;
  reg [ID_BITS+RSP_BITS-1:0] rsp_q;
  reg [MEM_REQ_BITS:0] mem_req_q;
  reg [2**KEY_BITS-1:0] pending_q;  // the ids that are owed a response
  reg [2**KEY_BITS-1:0] reused_q;  // those that two requests have had at once, of which nothing can be said
  reg [USED_BITS-1:0] reads_q;  // that memory has not answered
  reg [QUIET_BITS-1:0] quiet_q;  // the cycles since any port was busy

  wire [2**KEY_BITS-1:0] unknown = reused_q | IGNORED;
  wire busy = requests || rsp_valid_i || mem_req_valid_i || reads_q != '0;
  wire has_settled = quiet_q == QUIET_BITS'(PATIENCE);

  always @(posedge clk_i) begin
    rsp_waits_q <= rsp_valid_i && !rsp_ready_i;
    rsp_q <= {rsp_id_i, rsp_i};
    mem_req_waits_q <= mem_req_valid_i && !mem_req_ready_i;
    mem_req_q <= {mem_req_write_i, mem_req_i};
    if (responds) pending_q[rsp_key] <= 1'b0;
    if (requests) pending_q[req_key] <= 1'b1;
    if (requests && pending_q[req_key] && !(responds && rsp_key == req_key)) reused_q[req_key] <= 1'b1;
    reads_q <= reads_q + USED_BITS'(reads) - USED_BITS'(refills);
    quiet_q <= busy ? '0 : quiet_q + QUIET_BITS'(!has_settled);
    if (!rst_ni) begin
      {rsp_waits_q, mem_req_waits_q, reads_q, quiet_q} <= '0;
      pending_q <= '0;
      reused_q <= '0;
    end
  end

  `TAGLINE_ASSERT(response_holds_until_taken, !rsp_waits_q || rsp_valid_i && {rsp_id_i, rsp_i} == rsp_q)
  `TAGLINE_ASSERT(memory_request_holds_until_taken,
                  !mem_req_waits_q || mem_req_valid_i && {mem_req_write_i, mem_req_i} == mem_req_q)
  `TAGLINE_ASSERT(no_response_without_a_request, !rsp_valid_i || pending_q[rsp_key] || unknown[rsp_key])
  `TAGLINE_ASSERT(no_request_without_a_response, !has_settled || (pending_q & ~unknown) == '0)

  `TAGLINE_COVER(response_held_back, rsp_waits_q)
  `TAGLINE_COVER(memory_request_held_back, mem_req_waits_q)
  `TAGLINE_COVER(line_from_memory_held_back, mem_rsp_valid_i && !mem_rsp_ready_i)
  /* verilator coverage_on */
endmodule
