// A request's signature: a hash of its memory region, its PC, or its master and direction.
module tagline_signature #(
    parameter [47:0] BY = "region",
    parameter integer REGION = 14,
    parameter integer SIGNATURE = 14
) (
    input  wire                 write_i,
    input  wire [         31:0] master_i,
    input  wire [         63:0] pc_i,
    input  wire [         63:0] line_i,
    output wire [SIGNATURE-1:0] signature_o
);
  wire [63:0] value = BY == "pc" ? pc_i : BY == "master" ? 64'({master_i, write_i}) : line_i >> REGION;

  tagline_fold #(.BITS(SIGNATURE)) fold (.word_i(value), .hash_o(signature_o));
endmodule
