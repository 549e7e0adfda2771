// The charts with a line for each policy: against size, and over time.

const PALETTE = ["#0b62c4", "#e08a00", "#11865b", "#c2357f", "#6f4bc4", "#1aa3c4", "#8a6a2f", "#39424e", "#6f9a12", "#a21caf"];
const DASHES = ["solid", "dashed", "dotted"];
const LINES_AT_FIRST = 9;
const FRONT_AT_FIRST = 3;
const LEADER_LENGTH = 22;

/** The policies that the reader has switched on or off. */
const switched = new Map();

function strokeOf(policy) {
  if (BOUNDS.includes(policy)) return { color: colour("bound"), type: DASHES[1 + (BOUNDS.indexOf(policy) % 2)] };
  return { color: PALETTE[policy % PALETTE.length], type: DASHES[Math.floor(policy / PALETTE.length) % DASHES.length] };
}

/**
 * Too many lines hide each other, and so do similar ones. At first there are only the bound, LRU and the best of the
 * front, and then whichever policies are least like those.
 */
function shownAtFirst(all) {
  const shown = unique([
    ...all.filter((score) => score.isBound || score.name === "lru"),
    ...paretoFront(all).slice(-FRONT_AT_FIRST),
  ]);
  const distance = (score) => Math.min(...shown.map((other) => Math.abs(other.rate - score.rate)));
  while (shown.length < Math.min(LINES_AT_FIRST, all.length)) {
    const rest = all.filter((score) => !shown.includes(score));
    shown.push(rest.reduce((furthest, score) => (distance(score) > distance(furthest) ? score : furthest)));
  }
  return shown.map((score) => score.policy);
}

/** Draws a button for each line, and returns the lines that are on. */
function chooseLines(node, lines, all) {
  const atFirst = shownAtFirst(all);
  const isOn = ({ policy }) => switched.get(policy) ?? (lines.length <= LINES_AT_FIRST || atFirst.includes(policy));
  node.querySelector(".chips").replaceChildren(
    ...lines.map((line, index) => {
      const { color, type } = strokeOf(line.policy);
      const swatch = element("i", { style: `border-top-color: ${color}; border-top-style: ${type}` });
      const onclick = () => {
        switched.set(line.policy, !isOn(line));
        drawPage();
        node.querySelector(".chips").children[index].focus();
      };
      const chip = element("button", { onclick }, swatch, DATA.policies[line.policy]);
      chip.setAttribute("aria-pressed", isOn(line));
      return chip;
    }),
  );
  return lines.filter(isOn);
}

/** Draws lines, each `{policy, data}`, named at their ends. Charts that leave room for the same names line up. */
function drawLines(node, lines, { xAxis, yAxis, xText, yText, dots = false, named = !isNarrow(), roomFor = lines }) {
  const nameOf = (line) => shortened(DATA.policies[line.policy], 22);
  const room = named ? LEADER_LENGTH + Math.max(0, ...roomFor.map((line) => textWidth(nameOf(line)))) : 0;
  const series = lines.map((line) => ({
    type: "line",
    name: DATA.policies[line.policy],
    data: line.data,
    showSymbol: dots,
    symbol: "circle",
    symbolSize: 6,
    color: strokeOf(line.policy).color,
    lineStyle: { ...strokeOf(line.policy), width: dots ? 2 : 1.5 },
    emphasis: { focus: "series" },
  }));
  const grid = { left: 62, right: Math.max(28, room + 4), top: 16, bottom: 44 };
  const chart = draw(node, { grid, xAxis, yAxis, series }, "axis", (hovered) => [
    xText(hovered[0].value[0]),
    ...hovered.sort((a, b) => b.value[1] - a.value[1]).map((one) => `${yText(one.value[1])}  ${one.seriesName}`),
  ]);
  const labels = (named ? lines : []).map((line) => ({
    at: chart.convertToPixel("grid", line.data.at(-1)),
    text: nameOf(line),
    font: `12px ${FONT_FAMILY}`,
    fill: strokeOf(line.policy).color,
  }));
  chart.setOption({ graphic: endLabels(labels, chart.getWidth() - grid.right + LEADER_LENGTH, chart.getHeight() - grid.bottom) });
}

function drawSizes(traces, cache) {
  const { ways, isFull, rest } = DATA.caches[cache];
  const alike = DATA.caches.map((any, index) => ({ ...any, index })).filter((any) => any.rest === rest);
  const staysFull = isFull && alike.filter((any) => any.isFull).length > 1;
  const family = `${staysFull ? "fully associative" : `${grouped(ways)} ${ways === 1 ? "way" : "ways"}`}, ${rest}`;
  const sizes = alike
    .filter((any) => (staysFull ? any.isFull : any.ways === ways))
    .sort((a, b) => a.size - b.size)
    .map((any) => ({ name: any.sizeName, scores: scores(traces, any.index) }));
  const isCurve = sizes.length > 1;
  const node = section("sizes", isCurve
    ? `${describeTraces(traces)}; ${family}. The buttons switch policies on and off.`
    : `These results have one size, ${sizes[0].name}. For a curve, run tagline sweep --size with several.`);
  node.querySelectorAll(".chart, .chips").forEach((part) => (part.hidden = !isCurve));
  if (!isCurve) return;
  const lines = DATA.policies
    .map((_, policy) => ({
      policy,
      data: sizes.flatMap((size, x) => size.scores.filter((any) => any.policy === policy).map((own) => [x, own.rate])),
    }))
    .filter((line) => line.data.length);
  drawLines(node, chooseLines(node, lines, scores(traces, cache)), {
    xAxis: axis({ type: "category", name: "cache size", boundaryGap: false, axisLabel: { margin: 12 }, data: sizes.map((size) => size.name) }),
    yAxis: rateAxis(),
    xText: (x) => sizes[x].name,
    yText: percent,
    dots: true,
  });
}

/** The hit rate of each of some equal stretches, at its end. A last stretch that is shorter joins the one before. */
function windowRates({ accesses, hits }) {
  const stride = Math.ceil(accesses.length / (isNarrow() ? 30 : 100));
  const last = accesses.length - 1;
  const ends = [...accesses.keys()].filter((i) => i === last || ((i + 1) % stride === 0 && i + stride < last));
  const since = (totals, n) => totals[ends[n]] - (totals[ends[n - 1]] ?? 0);
  return ends.map((end, n) => [accesses[end], since(hits, n) / since(accesses, n)]);
}

/** Timelines of different traces cannot be averaged, so the mean shows the first trace's. */
function drawTime(traces, cache) {
  const all = scores(traces.slice(0, 1), cache).filter((score) => score.points[0].timeline);
  const timelines = all.map((score) => ({ policy: score.policy, ...score.points[0].timeline }));
  const duels = timelines.filter((timeline) => timeline.psel);
  const trace = DATA.traces[traces[0]].name + (traces.length > 1 ? " (choose a trace above for another)" : "");
  const time = section("time", `${trace}. Each point covers the accesses since the one before.`, all.length > 0);
  const psel = section("psel", `${trace}. The set duel's selector: above 0, the follower sets insert as the bimodal policy does.`, duels.length > 0);
  if (time.hidden) return;

  const axisLabel = { formatter: compact, showMaxLabel: false };
  const rates = chooseLines(time, timelines.map((timeline) => ({ policy: timeline.policy, data: windowRates(timeline) })), all);
  const overTime = {
    roomFor: isNarrow() ? duels : [...rates, ...duels],
    xAxis: axis({ name: "accesses", min: 0, max: "dataMax", splitLine: { show: false }, axisLabel }),
    xText: (accesses) => `after ${grouped(accesses)} accesses`,
  };
  drawLines(time, rates, { ...overTime, yAxis: rateAxis(), yText: percent, dots: rates[0]?.data.length === 1 });
  if (psel.hidden) return;

  const selectors = duels.map((duel) => ({ policy: duel.policy, data: duel.psel.map((value, i) => [duel.accesses[i], value]) }));
  const yAxis = axis({ minInterval: 1, axisLabel: { formatter: compact } });
  drawLines(psel, selectors, { ...overTime, yAxis, yText: grouped, named: true });
}
