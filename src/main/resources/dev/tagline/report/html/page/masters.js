// The hit rates of the GPU's and the CPU's accesses, side by side.

const MASTERS = [
  { key: "gpu", name: "GPU", color: "#0b62c4" },
  { key: "cpu", name: "CPU", color: "#e08a00" },
];
const BAR_ROW_HEIGHT = 32;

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
  node.querySelector(".chart").style.height = `${all.length * BAR_ROW_HEIGHT + 70}px`;
  const names = all.map((score) => score.name);
  const shown = (name) => shortened(name, isNarrow() ? 16 : 36);
  const axisLabel = { color: colour("ink"), interval: 0, formatter: shown };
  const left = 12 + Math.max(...names.map((name) => textWidth(shown(name))));
  draw(node, {
    legend: { left: 0, selectedMode: false },
    grid: { left, right: 52, top: 48, bottom: 22 },
    xAxis: rateAxis({ scale: false }),
    yAxis: axis({ type: "category", inverse: true, data: names, axisLabel }),
    series,
  }, "axis", (bars) => [bars[0].name, ...bars.map((bar) => `${percent(bar.value)}  ${bar.seriesName}`)]);
}
