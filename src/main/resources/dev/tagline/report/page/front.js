// Hit rate against policy bits, with the Pareto front and the bound.

/**
 * A logarithmic scale with a tick at 1, 3, 10, 30 and so on. Zero gets a tick of its own, and a long stretch without a
 * point shrinks to one shaded step, so that a 16-bit policy does not squeeze the others into a corner.
 */
function bitScale(allBits) {
  const tick = (step) => (step % 2 ? 3 : 1) * 10 ** Math.floor(step / 2);
  const stepOf = (bits) => {
    let step = 0;
    while (tick(step + 1) <= bits) step++;
    return step;
  };
  const steps = unique(allBits.filter((bits) => bits > 0).map(stepOf).flatMap((step) => [step, step + 1]));
  steps.sort((a, b) => a - b);
  const ticks = [...(allBits.includes(0) ? [0] : []), ...steps.map(tick)];
  return {
    ticks,
    breaks: ticks.map((_, i) => i).filter((i) => i + 1 < ticks.length && ticks[i + 1] > 4 * ticks[i]),
    position(bits) {
      const below = ticks.findLastIndex((value) => value <= bits);
      return bits === 0 ? 0 : below + Math.log(bits / ticks[below]) / Math.log(ticks[below + 1] / ticks[below]);
    },
  };
}

/** The lowest hit rate to draw to scale. A few policies far below the rest would flatten the differences that matter. */
function lowestToScale(real, front, top) {
  const rates = real.map((score) => score.rate).sort((a, b) => a - b);
  const quartile = rates[Math.floor(rates.length / 4)];
  const fence = top > quartile ? quartile - 0.75 * (top - quartile) : 0;
  return Math.min(...front.map((score) => score.rate), ...rates.filter((rate) => rate >= fence));
}

/** One mark for each spot, which policies with the same bits and hit rate share. */
function marksOf(real, front, isOffScale) {
  const spots = new Map();
  for (const score of [...front, ...real.filter((other) => !front.includes(other))]) {
    const spot = `${score.bits} ${score.rate}`;
    spots.set(spot, [...(spots.get(spot) ?? []), score]);
  }
  return [...spots.values()].map((sharing) => {
    const [first] = sharing;
    const names = sharing.slice(0, 2).map((score) => shortened(score.name, isNarrow() ? 20 : 36));
    const text = sharing.length > 2 ? `${names[0]} and ${sharing.length - 1} more` : names.join(", ");
    const offScale = isOffScale(first);
    return { ...first, sharing, offScale, onFront: front.includes(first), text: offScale ? `${text} ${percent(first.rate)}` : text };
  });
}

function markSeries(marks, bounds, scale) {
  const style = (mark) =>
    mark.onFront
      ? { color: colour("front"), opacity: 1 }
      : { color: "#fff", borderColor: colour("beaten"), borderWidth: 2, opacity: 1 };
  return {
    type: "scatter",
    z: 5,
    // The front comes last, to be drawn on top.
    data: [...marks].reverse().map((mark) => ({
      value: mark.value,
      symbol: mark.offScale ? "triangle" : "circle",
      symbolRotate: 180,
      symbolSize: mark.onFront ? 11 : 8,
      itemStyle: style(mark),
      tip: [...mark.sharing.map((score) => score.name), `${percent(mark.rate)}, ${grouped(mark.bits)} bits`],
    })),
    markArea: {
      silent: true,
      itemStyle: { color: "rgba(90, 102, 117, 0.07)" },
      data: scale.breaks.map((i) => [{ xAxis: i + 0.1 }, { xAxis: i + 0.9 }]),
    },
    markLine: {
      silent: true,
      symbol: "none",
      precision: 10,
      lineStyle: { color: colour("bound"), type: "dashed", width: 1.5 },
      data: bounds.map((bound, i) => ({
        yAxis: bound.rate,
        label: {
          show: i === 0,
          position: "insideStartTop",
          color: colour("bound"),
          formatter: () => `Bound: ${bounds.map((any) => `${any.name} ${percent(any.rate)}`).join(", ")}`,
        },
      })),
    },
  };
}

function frontCaption(traces, cache, all, scale) {
  const lacking = unique(POINTS_OF_CACHE[cache].map((point) => point.policy))
    .filter((policy) => !all.some((score) => score.policy === policy))
    .map((policy) => DATA.policies[policy]);
  return [
    `${describeTraces(traces)}; ${DATA.caches[cache].name}. Up and to the left is better.`,
    scale.breaks.length ? "The axis skips the shaded ranges." : "",
    lacking.length ? `Results are missing for ${lacking.join(", ")}.` : "",
  ].join(" ");
}

function drawFront(traces, cache) {
  const all = scores(traces, cache);
  const real = all.filter((score) => !score.isBound);
  const bounds = all.filter((score) => score.isBound).sort((a, b) => b.rate - a.rate);
  const front = paretoFront(all);
  const scale = bitScale(real.map((score) => score.bits));
  const node = section("front", frontCaption(traces, cache, all, scale));

  const top = Math.max(0, ...all.map((score) => score.rate));
  const lowest = Math.min(top, ...all.map((score) => score.rate));
  const zoomed = Math.min(top, lowestToScale(real, front, top));
  const wholeRange = document.getElementById("whole-range");
  wholeRange.parentElement.hidden = zoomed === lowest;
  const bottom = wholeRange.checked ? lowest : zoomed;
  const span = top - bottom || 0.01;
  const floor = bottom - span * (bottom > lowest ? 0.16 : 0.06);
  const marks = marksOf(real, front, (score) => score.rate < bottom);
  marks.forEach((mark) => (mark.value = [scale.position(mark.bits), mark.offScale ? floor + span * 0.02 : mark.rate]));

  const right = Math.max(1, scale.ticks.length - 1);
  const left = scale.ticks[0] === 0 ? -1 : 0;
  const stairs = marks.filter((mark) => mark.onFront).flatMap((mark, i, steps) =>
    [mark.value, [steps[i + 1]?.value[0] ?? right, mark.rate]]);
  const grid = { left: isNarrow() ? 46 : 68, right: 16, top: 8, bottom: 44 };
  const tickText = (i) => (i in scale.ticks ? compact(scale.ticks[i]) : "");
  const rateText = (rate) => (rate < 0 || rate > 1 || (bottom > lowest && rate < bottom - span * 0.06) ? "" : percentTick(rate));
  const chart = draw(node, {
    grid,
    xAxis: axis({ name: "policy bits (log scale)", min: left, max: right, interval: 1, axisLabel: { formatter: tickText } }),
    yAxis: rateAxis({
      name: isNarrow() ? "" : "hit rate",
      nameGap: 52,
      min: floor,
      max: top + span * 0.07,
      axisLabel: { showMinLabel: false, showMaxLabel: false, formatter: rateText },
    }),
    series: [
      { type: "line", silent: true, symbol: "none", data: stairs, lineStyle: { color: colour("front"), width: 2 } },
      markSeries(marks, bounds, scale),
    ],
  }, "item", (hovered) => hovered.data.tip);

  const pixel = (value) => chart.convertToPixel("grid", value);
  const lines = [
    ...stairs.slice(1).map((end, i) => [pixel(stairs[i]), pixel(end)]),
    ...bounds.map((bound) => [pixel([left, bound.rate]), pixel([right, bound.rate])]),
  ];
  const labels = marks.map((mark) => ({
    at: pixel(mark.value),
    text: mark.text,
    font: `${mark.onFront ? "bold " : ""}${isNarrow() ? 11 : 13}px ${FONT_FAMILY}`,
    fill: colour(mark.onFront ? "front" : "ink"),
  }));
  const ceiling = bounds.length ? pixel([left, top])[1] : 0;
  const area = { left: grid.left, right: chart.getWidth(), top: ceiling, bottom: chart.getHeight() - grid.bottom };
  chart.setOption({ graphic: labelGraphics(labels, lines, area) });
}
