// What a policy gives against what it costs, with the Pareto front and the bound. In every such chart a score's
// `bits` stand for the cost and its `rate` for the gain, so cycles enter as a negative rate.

const SHADE = { silent: true, itemStyle: { color: "rgba(90, 102, 117, 0.07)" } };

/** One mark for each spot, which policies with the same bits and hit rate share. Those of the front come first. */
function marksOf(real, front, x, y, describe) {
  const spots = new Map();
  for (const score of unique([...front, ...real])) {
    const spot = `${score.bits} ${score.rate}`;
    spots.set(spot, [...(spots.get(spot) ?? []), score]);
  }
  return [...spots.values()].map((sharing) => {
    const [{ bits, rate }] = sharing;
    const names = sharing.map((score) => shortened(score.name, isNarrow() ? 20 : 36));
    return {
      value: [x.position(bits), y.position(rate)],
      onFront: front.includes(sharing[0]),
      text: names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(", "),
      tip: [...sharing.map((score) => score.name), describe(rate, bits)],
    };
  });
}

function markSeries(marks) {
  const onFront = { symbolSize: 11, itemStyle: { color: colour("front"), opacity: 1 } };
  const beaten = { symbolSize: 8, itemStyle: { color: "#fff", borderColor: colour("beaten"), borderWidth: 2, opacity: 1 } };
  const data = marks.map(({ value, tip, ...mark }) => ({ value, tip, ...(mark.onFront ? onFront : beaten) }));
  // Reversed, so that the front is drawn on top.
  return { type: "scatter", z: 7, data: data.reverse() };
}

/** The shading, the bounds, and the ticks of the hit rate, which an ECharts axis could only space evenly. */
function backdropSeries(x, y, bounds) {
  const ticks = y.ticks.map((rate) => ({
    yAxis: y.position(rate),
    lineStyle: { color: colour("rule"), type: "solid" },
    label: { position: "start", color: colour("quiet"), formatter: () => y.tickText(rate) },
  }));
  const boundText = `Bound: ${bounds.map((bound) => `${bound.name} ${percent(bound.rate)}`).join(", ")}`;
  const boundLines = bounds.map((bound, i) => ({
    yAxis: y.position(bound.rate),
    lineStyle: { color: colour("bound"), type: "dashed", width: 1.5 },
    label: { show: i === 0, position: "insideStartTop", color: colour("bound"), formatter: () => boundText },
  }));
  const skipped = x.skips.map((i) => [{ xAxis: i + 0.1, yAxis: 0 }, { xAxis: i + 0.9, yAxis: 1 }]);
  const band = [{ xAxis: x.min, yAxis: 0 }, { xAxis: x.max, yAxis: y.knee }];
  return {
    type: "scatter",
    data: [],
    markArea: { ...SHADE, data: y.knee ? [...skipped, band] : skipped },
    markLine: { silent: true, symbol: "none", precision: 10, data: [...ticks, ...boundLines] },
  };
}

function frontCaption(traces, cache, all, isSqueezed, better) {
  const lacking = unique(POINTS_OF_CACHE[cache].map((point) => point.policy))
    .filter((policy) => !BOUNDS.includes(policy) && !all.some((score) => score.policy === policy))
    .map((policy) => DATA.policies[policy]);
  return [
    `${describeTraces(traces)}; ${DATA.caches[cache].name}. ${better} and to the left is better.`,
    isSqueezed ? "Shaded ranges are compressed." : "",
    lacking.length ? `Results are missing for ${lacking.join(", ")}.` : "",
  ].join(" ");
}

function nameMarks(chart, grid, marks, segments, ceiling) {
  const pixel = (value) => chart.convertToPixel("grid", value);
  const labels = marks.map((mark) => ({
    at: pixel(mark.value),
    text: mark.text,
    font: `${mark.onFront ? "bold " : ""}${isNarrow() ? 11 : 13}px ${FONT_FAMILY}`,
    fill: colour(mark.onFront ? "front" : "ink"),
  }));
  const area = { left: grid.left, right: chart.getWidth(), top: pixel([0, ceiling])[1], bottom: chart.getHeight() - grid.bottom };
  chart.setOption({ graphic: pointLabels(labels, segments.map((ends) => ends.map(pixel)), area) });
}

function drawFront(traces, cache) {
  const even = document.getElementById("even");
  const y = drawTradeoff("front", traces, cache, scores(traces, cache), {
    xName: "policy bits",
    yScale: (rates, front) => rateScale(rates, front, even.checked),
    describe: (rate, bits) => `${percent(rate)}, ${grouped(bits)} bits`,
  });
  even.parentElement.hidden = !y.canSqueeze;
}

function drawArea(traces, cache) {
  const all = scores(traces, cache).filter((score) => score.isBound || "area" in score.figures);
  if (section("area", "", all.some((score) => !score.isBound)).hidden) return;
  drawTradeoff("area", traces, cache, all.map((score) => ({ ...score, bits: Math.ceil(score.figures.area ?? 0) })), {
    xName: "area of the policy's logic and RAM",
    yScale: (rates, front) => rateScale(rates, front, document.getElementById("even").checked),
    describe: (rate, area) => `${percent(rate)}, an area of ${grouped(area)}`,
  });
}

function drawCycles(traces, cache) {
  const all = scores(traces, cache).filter((score) => "cycles" in score.figures);
  if (section("cycles", "", all.length > 0).hidden) return;
  drawTradeoff("cycles", traces, cache, all.map((score) => ({ ...score, rate: -score.figures.cycles })), {
    xName: "policy bits",
    yName: "cycles",
    better: "Down",
    yScale: cycleScale,
    describe: (rate, bits) => `${whole(-rate)} cycles, ${grouped(bits)} bits`,
  });
}

/** Draws the chart of one section, and returns its vertical scale. */
function drawTradeoff(id, traces, cache, all, { xName, yName = "hit rate", better = "Up", yScale, describe }) {
  const real = all.filter((score) => !score.isBound);
  const bounds = all.filter((score) => score.isBound).sort((a, b) => b.rate - a.rate);
  const front = paretoFront(all);
  const x = bitScale(real.map((score) => score.bits));
  const y = yScale(all.map((score) => score.rate), front);

  const marks = marksOf(real, front, x, y, describe);
  const corners = marks.filter((mark) => mark.onFront).map((mark) => mark.value);
  const stairs = corners.flatMap((corner, i) => [corner, [corners[i + 1]?.[0] ?? x.max, corner[1]]]);
  const tickWidth = Math.max(...y.ticks.map((rate) => textWidth(y.tickText(rate))));
  const grid = { left: tickWidth + (isNarrow() ? 10 : 34), right: 18, top: 8, bottom: 44 };
  const axisLabel = { fontSize: isNarrow() ? 10 : 12, formatter: (i) => (i in x.ticks ? compact(x.ticks[i]) : "") };
  const chart = draw(section(id, frontCaption(traces, cache, all, y.knee || x.skips.length, better)), {
    grid,
    xAxis: axis({ name: `${xName} (log scale)`, min: x.min, max: x.max, interval: 1, axisLabel }),
    yAxis: axis({
      name: isNarrow() ? "" : yName,
      nameGap: tickWidth + 16,
      min: 0,
      max: 1,
      splitLine: { show: false },
      axisLabel: { show: false },
    }),
    series: [
      backdropSeries(x, y, bounds),
      { type: "line", z: 6, silent: true, symbol: "none", data: stairs, lineStyle: { color: colour("front"), width: 2 } },
      markSeries(marks),
    ],
  }, "item", (hovered) => hovered.data.tip);

  const heights = bounds.map((bound) => y.position(bound.rate));
  const segments = [
    ...stairs.slice(1).map((end, i) => [stairs[i], end]),
    ...heights.map((height) => [[x.min, height], [x.max, height]]),
  ];
  nameMarks(chart, grid, marks, segments, heights[0] ?? 1);
  return y;
}
