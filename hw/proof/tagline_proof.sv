`include "tagline_checks.svh"
`include "tagline_policy.svh"

// The cache in surroundings that can do anything legal: every input of this module is free in every cycle, and every
// register without a first value starts as anything. It only forces a reset in the first cycle, keeps a request within
// its line, and lets memory answer nothing but reads. One request at a time, which may be any, has id 1.
//
// With TAGLINE_PROVE_DATA it also follows one bit of memory, which may be any bit 0 of a lane, and asserts that a read
// returns what was last written there.
`ifdef FORMAL
module tagline_proof #(
    parameter integer SETS = 2,
    parameter integer WAYS = 2,
    parameter integer LINE_BYTES = 1,
    parameter integer ADDRESS_BITS = 3,
    parameter integer WRITE_THROUGH = 0,
    parameter integer WRITE_ALLOCATE = 1,
    parameter integer MSHRS = 2,
    parameter integer TARGETS = 2,
    parameter integer WRITEBACK_BUFFER = 2,
    parameter integer SECTORS = 1,
    parameter integer PARTIAL_FETCH = 0,
    parameter integer XOR_INDEX = 0,
    parameter integer TAG_LATENCY = 1,
    parameter integer DATA_LATENCY = 1,
    parameter integer DETACH = 0,
    `TAGLINE_POLICY_PARAMETERS,
    // Derived, as in tagline_cache.
    parameter [0:0] RANGES = SECTORS > 1 || PARTIAL_FETCH != 0,
    parameter integer LINE_BITS = 8 * LINE_BYTES,
    parameter integer LANE_BYTES = RANGES ? 1 : LINE_BYTES < 8 ? LINE_BYTES : 8,
    parameter integer LANES = LINE_BYTES / LANE_BYTES,
    parameter integer DATA_BITS = RANGES ? LINE_BITS : 8 * LANE_BYTES,
    parameter integer OFFSET_BITS = `TAGLINE_WIRES($clog2(LINE_BYTES))
) (
    input wire                    clk_i,
    input wire                    reset_i,
    input wire                    req_valid_i,
    input wire                    id_i,
    input wire                    req_write_i,
    input wire [ADDRESS_BITS-1:0] req_address_i,
    input wire [ OFFSET_BITS-1:0] length_i,
    input wire [   DATA_BITS-1:0] req_data_i,
    input wire                    rsp_ready_i,
    input wire                    mem_req_ready_i,
    input wire                    answer_i,
    input wire [   LINE_BITS-1:0] line_i
);
  localparam [ADDRESS_BITS-1:0] OFFSET_MASK = LINE_BYTES - 1;

  wire req_ready_o, req_id_i, rsp_valid_o, rsp_id_o, mem_req_valid_o, mem_req_write_o, mem_rsp_ready_o;
  wire [DATA_BITS-1:0] rsp_data_o;
  wire [ADDRESS_BITS-1:0] mem_req_address_o;
  wire [LANES-1:0] mem_req_mask_o;
  wire [LINE_BITS-1:0] mem_req_data_o, mem_rsp_data_i;

  reg started_q = 1'b0;
  reg following_q;  // the request with id 1 is under way
  reg [$clog2(MSHRS + 1)-1:0] reads_q;  // that memory has not answered

  wire rst_ni = started_q && !reset_i;
  wire [OFFSET_BITS-1:0] room = ~req_address_i & OFFSET_MASK;
  wire [OFFSET_BITS-1:0] req_length_i = length_i < room ? length_i : room;
  wire mem_rsp_valid_i = answer_i && reads_q != '0;
  wire requests = req_valid_i && req_ready_o;
  wire transfers = mem_req_valid_o && mem_req_ready_i;
  wire reads = transfers && !mem_req_write_o;
  wire refills = mem_rsp_valid_i && mem_rsp_ready_o;

  always @(posedge clk_i) begin
    started_q <= 1'b1;
    if (requests && req_id_i) following_q <= 1'b1;
    if (rsp_valid_o && rsp_ready_i && rsp_id_o || !rst_ni) following_q <= 1'b0;
    reads_q <= rst_ni ? reads_q + reads - refills : '0;
  end

  tagline_cache #(
      .SETS(SETS), .WAYS(WAYS), .LINE_BYTES(LINE_BYTES), .ADDRESS_BITS(ADDRESS_BITS), .WRITE_THROUGH(WRITE_THROUGH),
      .WRITE_ALLOCATE(WRITE_ALLOCATE), .MSHRS(MSHRS), .TARGETS(TARGETS), .WRITEBACK_BUFFER(WRITEBACK_BUFFER), .ID_BITS(1),
      .SECTORS(SECTORS), .PARTIAL_FETCH(PARTIAL_FETCH), .XOR_INDEX(XOR_INDEX), .TAG_LATENCY(TAG_LATENCY),
      .DATA_LATENCY(DATA_LATENCY), .DETACH(DETACH), `TAGLINE_POLICY_OVERRIDES
  ) cache (
      .clk_i, .rst_ni, .req_valid_i, .req_ready_o, .req_id_i, .req_write_i, .req_address_i, .req_length_i, .req_data_i,
      .rsp_valid_o, .rsp_ready_i, .rsp_id_o, .rsp_data_o,
      .mem_req_valid_o, .mem_req_ready_i, .mem_req_write_o, .mem_req_address_o, .mem_req_mask_o, .mem_req_data_o,
      .mem_rsp_valid_i, .mem_rsp_ready_o, .mem_rsp_data_i);

`ifdef TAGLINE_PROVE_DATA
  reg [ADDRESS_BITS-1:0] watched_q;  // an address in the lane that is followed
  reg stored_q;  // memory's copy of the bit
  reg latest_q;  // what a flat memory would hold
  reg expected_q;  // what the request with id 1 must return
  reg [MSHRS-1:0] is_watched_q, answers_q;  // for each read that memory has not answered, the oldest lowest

  wire [ADDRESS_BITS-1:0] watched_line = watched_q & ~OFFSET_MASK;
  wire [OFFSET_BITS-1:0] lane = (watched_q & OFFSET_MASK) / LANE_BYTES;
  wire [OFFSET_BITS-1:0] first = (req_address_i & OFFSET_MASK) / LANE_BYTES;
  wire [OFFSET_BITS-1:0] last = RANGES ? first + req_length_i : first;
  wire [31:0] in_line = lane * 8 * LANE_BYTES;
  wire [31:0] in_data = RANGES ? in_line : 0;
  wire covers = (req_address_i & ~OFFSET_MASK) == watched_line && first <= lane && lane <= last;
  wire of_watched = mem_req_address_o == watched_line;
  wire value = req_write_i ? req_data_i[in_data] : latest_q;

  assign req_id_i = id_i && covers && !following_q;
  assign mem_rsp_data_i =
      is_watched_q[0] ? line_i & ~(LINE_BITS'(1) << in_line) | LINE_BITS'(answers_q[0]) << in_line : line_i;

  always @(posedge clk_i) begin
    watched_q <= watched_q;
    if (requests && covers) latest_q <= value;
    if (requests && req_id_i) expected_q <= value;
    if (transfers && mem_req_write_o && of_watched && mem_req_mask_o[lane]) stored_q <= mem_req_data_o[in_line];
    if (refills) {is_watched_q, answers_q} <= {is_watched_q >> 1, answers_q >> 1};
    if (reads) begin
      is_watched_q[reads_q-refills] <= of_watched && (!RANGES || mem_req_mask_o[lane]);
      answers_q[reads_q-refills] <= stored_q;
    end
    // A reset loses what was dirty.
    if (!rst_ni) {stored_q, latest_q} <= {stored_q, stored_q};
  end

  `TAGLINE_ASSERT(read_returns_the_latest_write, !(rsp_valid_o && rsp_id_o) || rsp_data_o[in_data] == expected_q)
`else
  assign req_id_i = id_i && !following_q;
  assign mem_rsp_data_i = line_i;
`endif
endmodule
`endif
