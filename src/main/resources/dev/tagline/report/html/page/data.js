// The results, and the questions that the charts ask of them. report.PageData describes the fields.

const DATA = JSON.parse(document.getElementById("data").textContent);
const MEAN = -1;

const unique = (values) => [...new Set(values)];
const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const percent = (rate) => `${(100 * rate).toFixed(2)}%`;
const grouped = (count) => count.toLocaleString("en-US");
const whole = (value) => grouped(Math.round(value));
const compact = (count) => count.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 });

const BOUNDS = unique(DATA.points.filter((point) => point.bits === undefined).map((point) => point.policy));
const POINTS_OF_CACHE = DATA.caches.map(() => []);
DATA.points.forEach((point) => POINTS_OF_CACHE[point.cache].push(point));

/** The traces that a choice stands for: itself, or for the mean all that have results in the cache. */
function tracesOf(trace, cache) {
  return trace === MEAN ? unique(POINTS_OF_CACHE[cache].map((point) => point.trace)) : [trace];
}

/** The mean of each figure, such as cycles or area, that all the points have. */
function meanFigures(points) {
  const names = Object.keys(points[0].figures).filter((name) => points.every((point) => name in point.figures));
  return Object.fromEntries(names.map((name) => [name, average(points.map((point) => point.figures[name]))]));
}

/** Each policy's mean hit rate in a cache. One that lacks any of the traces is left out: its mean would mislead. */
function scores(traces, cache) {
  const points = POINTS_OF_CACHE[cache].filter((point) => traces.includes(point.trace));
  return unique(points.map((point) => point.policy))
    .map((policy) => points.filter((point) => point.policy === policy))
    .filter((own) => own.length === traces.length)
    .map((own) => ({
      policy: own[0].policy,
      name: DATA.policies[own[0].policy],
      isBound: own[0].bits === undefined,
      // Wider addresses cost some policies more; this much serves all the traces.
      bits: Math.max(...own.map((point) => point.bits ?? 0)),
      rate: average(own.map((point) => point.rate)),
      points: own,
      figures: meanFigures(own),
    }));
}

/** The policies that no other beats on hit rate or bits without losing on the other, cheapest first. */
function paretoFront(all) {
  const real = all.filter((score) => !score.isBound);
  const beats = (a, b) => a.bits <= b.bits && a.rate >= b.rate && (a.bits < b.bits || a.rate > b.rate);
  return real.filter((score) => !real.some((other) => beats(other, score))).sort((a, b) => a.bits - b.bits);
}

function describeTraces(traces) {
  return traces.length === 1 ? DATA.traces[traces[0]].name : `Mean of ${traces.length} traces`;
}
