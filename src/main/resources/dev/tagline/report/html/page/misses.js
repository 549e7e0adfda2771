// Where the misses come from: their kinds, and the levels in front that the accesses have been through.

const KINDS_OF_MISS = [
  { name: "compulsory", color: "#8a94a1" },
  { name: "capacity", color: "#0b62c4" },
  { name: "conflict", color: "#e08a00" },
  { name: "sector", color: "#11865b" },
];

function drawMisses(traces, cache) {
  const all = scores(traces, cache).filter((score) => "compulsory" in score.figures).sort((a, b) => b.rate - a.rate);
  const node = section("misses", `${describeTraces(traces)}; shares of all accesses. A compulsory miss is a line's first
    use. A fully associative LRU cache of this size would avoid a conflict miss, but not a capacity miss.`, all.length > 0);
  if (node.hidden) return;

  const kinds = KINDS_OF_MISS.filter(({ name }) => name !== "sector" || all.some((score) => score.figures.sector > 0));
  const total = { show: true, position: "right", fontSize: 11, color: colour("ink"), formatter: (bar) => percent(1 - all[bar.dataIndex].rate) };
  drawBars(node, all, kinds.map(({ name, color }, i) => ({
    type: "bar",
    stack: "misses",
    name,
    color,
    data: all.map((score) => score.figures[name] ?? 0),
    label: i === kinds.length - 1 ? total : {},
  })));
}

function drawLevels(traces, cache) {
  const shown = DATA.levels.filter((front) => front.cache === cache && traces.includes(front.trace));
  const rows = shown.flatMap((front) => front.levels.map(({ name, accesses, misses }) =>
    [DATA.traces[front.trace].name, name, grouped(accesses), grouped(misses), accesses ? percent(1 - misses / accesses) : "–"]));
  const node = section("levels", "The rest of this page is about what these levels let through.", rows.length > 0);
  fillTable(node, ["trace", "level", "accesses", "misses", "hit rate"], rows);
}
