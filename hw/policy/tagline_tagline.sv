`include "tagline_policy.svh"

// The policy named tagline. The row holds the set's count of fills, and a grade for each way. The grades are
// described in docs/tagline-policy.md.
module tagline_tagline #(
    parameter integer SETS = 64,
    parameter integer WAYS = 4,
    // Derived: not to be overridden.
    parameter integer SET_BITS = `TAGLINE_WIRES($clog2(SETS)),
    parameter integer WAY_BITS = $clog2(WAYS + 1) - 1,
    parameter integer TICK_BITS = `TAGLINE_MAX(0, WAY_BITS - 3),
    parameter integer FILL_BITS = TICK_BITS + 7
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,
    input  wire                        commit_i,
    input  wire [        SET_BITS-1:0] set_i,
    input  wire                        write_i,
    input  wire [            WAYS-1:0] hit_way_i,
    input  wire [            WAYS-1:0] fill_way_i,
    input  wire                        fill_i,
    input  wire [FILL_BITS+WAYS*4-1:0] row_i,
    output wire [            WAYS-1:0] victim_o,
    output wire [FILL_BITS+WAYS*4-1:0] row_o
);
  localparam [3:0] NEW = 0, RENEWED = 1, LAPSING = 2;
  localparam [3:0] TOP_RUNG = 3, ENTRY_RUNG = 6, LAST_HIGH_RUNG = 7;
  localparam [3:0] IDLE = 12, SPENT_LATE = 13, SPENT = 14, STALE = 15;
  localparam integer DROUGHT_BITS = `TAGLINE_MAX(4, $clog2(SETS) + WAY_BITS - 2);
  localparam [FILL_BITS-1:0] WITHIN_TICK = FILL_BITS'((1 << TICK_BITS) - 1);

  function automatic [3:0] after_hit(input [3:0] grade, input write);
    case (grade)
      NEW: after_hit = write ? SPENT : RENEWED;
      RENEWED: after_hit = write ? RENEWED : ENTRY_RUNG;
      LAPSING: after_hit = write ? SPENT_LATE : ENTRY_RUNG;
      SPENT_LATE, SPENT, STALE: after_hit = RENEWED;
      default: after_hit = grade <= LAST_HIGH_RUNG ? TOP_RUNG : ENTRY_RUNG;
    endcase
  endfunction

  wire [FILL_BITS-1:0] fills_q;
  wire [WAYS*4-1:0] grades_q, grades_d;

  assign {fills_q, grades_q} = row_i;
  assign row_o = {fill_i ? fills_q + 1'b1 : fills_q, grades_d};

  // Each side leads one set in 32, or 16 sets in a large cache. The threshold is about the lines that those sets hold.
  localparam integer PERIOD_BITS = `TAGLINE_MAX(5, $clog2(SETS) - 4);
  localparam integer LEADER_BITS = `TAGLINE_MAX(0, $clog2(SETS) - PERIOD_BITS);
  localparam integer THRESHOLD_BITS = `TAGLINE_MAX(4, LEADER_BITS + WAY_BITS);

  wire by_recency, leads;
  tagline_fallback #(.SETS(SETS), .PERIOD_BITS(PERIOD_BITS), .TOP(THRESHOLD_BITS)) fallback (
      .clk_i, .rst_ni, .set_i, .fill_i(commit_i && fill_i), .applies_o(by_recency), .leads_o(leads));

  // The highest grade is found two bits at a time, which is shallower than one bit at a time or a tournament.
  function automatic [WAYS-1:0] highest_among(input [WAYS-1:0] ways, input [WAYS-1:0] high, input [WAYS-1:0] low);
    reg [WAYS-1:0] three, two_up, one_up;
    begin
      three = ways & high & low;
      two_up = ways & high;
      one_up = ways & (high | low);
      highest_among = two_up != '0 ? (three != '0 ? three : two_up) : (one_up != '0 ? one_up : ways);
    end
  endfunction

  wire [WAYS-1:0] bit3, bit2, bit1, bit0;
  wire [WAYS-1:0] highest = highest_among(highest_among({WAYS{1'b1}}, bit3, bit2), bit1, bit0);

  tagline_lowest #(.N(WAYS)) first_highest (.bits_i(highest), .lowest_o(victim_o));

  // The fills since any leased line was hit. When it saturates, only leaders still give leases.
  reg [DROUGHT_BITS-1:0] drought_q;
  wire [WAYS-1:0] leased;
  wire lease_hit = (hit_way_i & leased) != '0;
  wire parched = &drought_q;
  wire [3:0] inserted = parched && !by_recency && !leads ? IDLE : NEW;

  always_ff @(posedge clk_i) begin
    if (!rst_ni || (commit_i && lease_hit)) drought_q <= '0;
    else if (commit_i && fill_i && !parched) drought_q <= drought_q + 1'b1;
  end

  // Write hits on leased lines less fills, in the fallback's leaders. Its top bit means many writes to each line.
  reg [THRESHOLD_BITS-2:0] rewrites_q;
  wire rewriting = rewrites_q[THRESHOLD_BITS-2];
  wire watched = commit_i && leads && by_recency;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) rewrites_q <= '0;
    else if (watched && write_i && lease_hit && !(&rewrites_q)) rewrites_q <= rewrites_q + 1'b1;
    else if (watched && fill_i && rewrites_q != '0) rewrites_q <= rewrites_q - 1'b1;
  end

  // What this fill would end: a tick, a setful of fills, or the whole count.
  wire tick = fill_i && (fills_q & WITHIN_TICK) == WITHIN_TICK;
  wire rung_tick = &fills_q[TICK_BITS+2:0];
  wire stale_tick = &fills_q;

  for (genvar way = 0; way < WAYS; way++) begin : g_way
    wire [3:0] grade = grades_q[way*4+:4];
    wire drops = grade != STALE && (by_recency || (grade < IDLE ? rung_tick : stale_tick));
    wire [3:0] aged = leased[way] && !by_recency ? (grade == LAPSING ? IDLE : LAPSING) : drops ? grade + 1'b1 : grade;
    wire [3:0] earned = by_recency ? NEW : rewriting && leased[way] ? RENEWED : after_hit(grade, write_i);
    assign {bit3[way], bit2[way], bit1[way], bit0[way]} = grade;
    assign leased[way] = grade <= LAPSING;
    assign grades_d[way*4+:4] = fill_way_i[way] ? inserted : hit_way_i[way] ? earned : tick ? aged : grade;
  end
endmodule
