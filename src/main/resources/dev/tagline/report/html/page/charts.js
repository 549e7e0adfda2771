// What the charts share. A user's text reaches the page only as textContent or as text drawn by ECharts.

const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
const FONT_FAMILY = getComputedStyle(document.body).fontFamily;
const isNarrow = () => document.documentElement.clientWidth <= 600;

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Shows or hides a section, and returns it. */
function section(id, caption, shown = true) {
  const node = document.getElementById(id);
  node.hidden = !shown;
  node.querySelector(".caption").textContent = caption;
  return node;
}

/** Draws a section's chart anew. `tip` gives the lines of the tooltip. */
function draw(node, option, trigger, tip) {
  const holder = node.querySelector(".chart");
  const chart = echarts.getInstanceByDom(holder) ?? echarts.init(holder, null, { renderer: "svg" });
  const formatter = (hovered) => element("div", { className: "tip", textContent: tip(hovered).join("\n") });
  chart.resize();
  chart.setOption(
    { animation: false, textStyle: { fontFamily: FONT_FAMILY }, tooltip: { trigger, confine: true, formatter }, ...option },
    true,
  );
  return chart;
}

function axis(more) {
  return {
    type: "value",
    nameLocation: "middle",
    nameGap: 28,
    nameTextStyle: { color: colour("quiet") },
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: colour("rule") } },
    ...more,
    axisLabel: { color: colour("quiet"), hideOverlap: true, ...more.axisLabel },
  };
}

const percentTick = (rate) => `${+(100 * rate).toFixed(6)}%`;
const rateAxis = (more = {}) => axis({ scale: true, ...more, axisLabel: { formatter: percentTick, ...more.axisLabel } });

const shortened = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

const BAR_ROW_HEIGHT = 32;

/** Draws a row of bars for each score, on a scale of rates. */
function drawBars(node, all, series) {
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
