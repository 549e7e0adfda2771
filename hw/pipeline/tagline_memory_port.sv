// Offers memory the oldest read or the oldest write, whichever was made first, so that neither overtakes the other.
module tagline_memory_port #(
    parameter integer ADDRESS_BITS = 16,
    parameter integer SECTORS = 1,
    parameter integer LANES = 2,
    parameter integer LINE_BITS = 16,
    parameter integer RANGES = 0  // reads have masks too, and a write's data is zero outside its mask
) (
    input  wire                    read_waits_i,
    input  wire [ADDRESS_BITS-1:0] read_address_i,
    input  wire [     SECTORS-1:0] read_sectors_i,
    output wire                    read_sent_o,

    input  wire                    write_is_next_i,
    input  wire                    write_ready_i,
    input  wire [ADDRESS_BITS-1:0] write_address_i,
    input  wire [       LANES-1:0] write_mask_i,
    input  wire [   LINE_BITS-1:0] write_data_i,
    output wire                    write_sent_o,

    output wire                    mem_req_valid_o,
    input  wire                    mem_req_ready_i,
    output wire                    mem_req_write_o,
    output wire [ADDRESS_BITS-1:0] mem_req_address_o,
    output wire [       LANES-1:0] mem_req_mask_o,
    output wire [   LINE_BITS-1:0] mem_req_data_o
);
  wire read_is_next = read_waits_i && !write_is_next_i;
  wire offer_read = read_is_next && read_sectors_i != '0;
  wire [LANES-1:0] read_mask;
  wire [LINE_BITS-1:0] write_data;

  if (RANGES != 0) begin : g_ranges
    wire [LINE_BITS-1:0] written_bits;

    tagline_spread #(.N(SECTORS), .TIMES(LANES / SECTORS)) read_lanes (.mask_i(read_sectors_i), .mask_o(read_mask));
    tagline_spread #(.N(LANES), .TIMES(LINE_BITS / LANES)) write_bits (.mask_i(write_mask_i), .mask_o(written_bits));

    assign write_data = write_data_i & written_bits;
  end else begin : g_words
    assign read_mask = '0;
    assign write_data = write_data_i;
  end

  assign mem_req_write_o = write_is_next_i && write_ready_i;
  assign mem_req_valid_o = mem_req_write_o || offer_read;
  assign mem_req_address_o = mem_req_write_o ? write_address_i : offer_read ? read_address_i : '0;
  assign mem_req_mask_o = mem_req_write_o ? write_mask_i : offer_read ? read_mask : '0;
  assign mem_req_data_o = mem_req_write_o ? write_data : '0;
  assign read_sent_o = read_is_next && (mem_req_ready_i || !offer_read);
  assign write_sent_o = mem_req_write_o && mem_req_ready_i;
endmodule
