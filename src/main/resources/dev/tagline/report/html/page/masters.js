// The hit rates of the GPU's and the CPU's accesses, side by side.

const MASTERS = [
  { key: "gpu", name: "GPU", color: "#0b62c4" },
  { key: "cpu", name: "CPU", color: "#e08a00" },
];

function drawMasters(allTraces, cache) {
  const isSplit = (point) => point.gpu || point.cpu;
  const traces = allTraces.filter((trace) => POINTS_OF_CACHE[cache].some((point) => point.trace === trace && isSplit(point)));
  const all = scores(traces, cache).filter((score) => score.points.every(isSplit)).sort((a, b) => b.rate - a.rate);
  const node = section("masters", `${describeTraces(traces)}; hit rate of each side's own accesses.`, all.length > 0);
  if (node.hidden) return;

  const series = MASTERS.filter(({ key }) => all[0].points.some((point) => point[key])).map(({ key, name, color }) => ({
    type: "bar",
    name: `${name}: ${(100 * average(all[0].points.map((point) => point[key]?.part ?? 0))).toFixed(1)}% of accesses`,
    color,
    barGap: "5%",
    barCategoryGap: "20%",
    data: all.map((score) => average(score.points.flatMap((point) => point[key]?.rate ?? []))),
    label: { show: true, position: "right", fontSize: 11, color: colour("ink"), formatter: (bar) => percent(bar.value) },
  }));
  drawBars(node, all, series);
}
