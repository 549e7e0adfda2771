// The sectors that a request touches, and those of them that it needs memory's copy of if the cache lacks them.
module tagline_sectors #(
    parameter integer SECTORS = 2,
    parameter integer LANES = 4,
    parameter integer PARTIAL_FETCH = 0
) (
    input  wire [  LANES-1:0] lanes_i,
    input  wire               write_i,
    output wire [SECTORS-1:0] touched_o,
    output wire [SECTORS-1:0] needed_o
);
  localparam integer SECTOR_LANES = LANES / SECTORS;

  for (genvar sector = 0; sector < SECTORS; sector++) begin : g_sector
    wire [SECTOR_LANES-1:0] lanes = lanes_i[sector*SECTOR_LANES+:SECTOR_LANES];

    assign touched_o[sector] = SECTORS == 1 || lanes != '0;
    assign needed_o[sector] = touched_o[sector] && !(PARTIAL_FETCH != 0 && write_i && &lanes);
  end
endmodule
