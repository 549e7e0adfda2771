// Fills the selectors, and draws everything again when one of them or the width changes.

const traceSelector = document.getElementById("trace");
const cacheSelector = document.getElementById("cache");

function drawPage() {
  const cache = Number(cacheSelector.value);
  const traces = tracesOf(Number(traceSelector.value), cache);
  drawFront(traces, cache);
  drawArea(traces, cache);
  drawCycles(traces, cache);
  drawSizes(traces, cache);
  drawTable(cache);
  drawCaches(traces, cache);
  drawMisses(traces, cache);
  drawLevels(traces, cache);
  drawTime(traces, cache);
  drawMasters(traces, cache);
}

/** Of the caches with the most results, the one in which the best policy is furthest ahead of the middle one. */
function mostTellingCache() {
  const most = Math.max(...POINTS_OF_CACHE.map((points) => points.length));
  const leads = POINTS_OF_CACHE.map((points, cache) => {
    const real = points.length < most ? [] : scores(tracesOf(MEAN, cache), cache).filter((score) => !score.isBound);
    const rates = real.map((score) => score.rate).sort((a, b) => b - a);
    return rates.length ? rates[0] - rates[Math.floor(rates.length / 2)] : -1;
  });
  return leads.indexOf(Math.max(...leads));
}

function fillSelectors() {
  if (DATA.traces.length > 1) traceSelector.add(new Option("Mean of all", MEAN));
  DATA.traces.forEach((trace, index) => traceSelector.add(new Option(trace.name, index)));
  DATA.caches.forEach((cache, index) => cacheSelector.add(new Option(cache.name, index)));
  cacheSelector.value = mostTellingCache();
  for (const selector of [traceSelector, cacheSelector]) selector.parentElement.hidden = selector.length < 2;
}

Object.assign(document.getElementById("notes"), { textContent: DATA.notes.join("\n"), hidden: !DATA.notes.length });
fillSelectors();
drawPage();
document.addEventListener("change", drawPage);

let drawnWidth = document.body.clientWidth;
new ResizeObserver(() => {
  if (document.body.clientWidth !== drawnWidth) {
    drawnWidth = document.body.clientWidth;
    requestAnimationFrame(drawPage);
  }
}).observe(document.body);
