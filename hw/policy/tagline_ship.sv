// ship. The row holds an RRPV, a reused bit and a signature for each way, and a table holds the counters.
module tagline_ship #(
    parameter integer WAYS = 4,
    parameter integer M = 2,
    parameter integer SIGNATURE = 14,
    parameter integer COUNTER = 3,
    // Derived: not to be overridden.
    parameter integer ROW_BITS = WAYS * (M + 1 + SIGNATURE)
) (
    input  wire                 clk_i,
    input  wire                 move_i,
    input  wire                 commit_i,
    input  wire                 clear_i,
    input  wire [         31:0] clear_at_i,
    input  wire [         63:0] next_source_i,
    input  wire [     WAYS-1:0] hit_way_i,
    input  wire [     WAYS-1:0] fill_way_i,
    input  wire                 evict_i,
    input  wire [ ROW_BITS-1:0] row_i,
    output wire [     WAYS-1:0] victim_o,
    output wire [ ROW_BITS-1:0] row_o
);
  wire [WAYS*M-1:0] rrpvs_q, rrpvs_d;
  wire [WAYS-1:0] reused_q;
  wire [WAYS*SIGNATURE-1:0] signatures_q, signatures_d;

  assign {signatures_q, reused_q, rrpvs_q} = row_i;
  assign row_o = {signatures_d, (reused_q | hit_way_i) & ~fill_way_i, rrpvs_d};

  wire hit = hit_way_i != '0;
  wire wasted = evict_i && (victim_o & reused_q) == '0;  // the victim was never reused
  wire [SIGNATURE-1:0] next_signature, signature, trained;
  wire [COUNTER-1:0] counter;

  tagline_fold #(.BITS(SIGNATURE)) fold (.word_i(next_source_i), .hash_o(next_signature));

  tagline_select #(.N(WAYS), .WIDTH(SIGNATURE)) read_signature (
      .words_i(signatures_q), .which_i(hit ? hit_way_i : victim_o), .word_o(trained));

  tagline_counter_table #(.SIGNATURE(SIGNATURE), .COUNTER(COUNTER), .INITIAL(1)) counters (
      .clk_i, .move_i, .clear_i, .clear_at_i, .next_signature_i(next_signature),
      .signature_o(signature), .counter_o(counter),
      .step_i(commit_i && (hit || wasted)), .step_signature_i(trained), .up_i(hit));

  // A fill sees its counter as its own victim leaves it.
  wire hopeless = counter == '0 || (counter == COUNTER'(1) && wasted && trained == signature);

  tagline_rrip #(.WAYS(WAYS), .M(M)) rrip (
      .hit_way_i, .fill_way_i, .evict_i, .favoured_i(!hopeless), .row_i(rrpvs_q), .victim_o, .row_o(rrpvs_d));

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    localparam integer AT = way * SIGNATURE;
    assign signatures_d[AT+:SIGNATURE] = fill_way_i[way] ? signature : signatures_q[AT+:SIGNATURE];
  end
endmodule
