// The tables: policies by traces, sorted by any column, and caches by policies.

/** By the column's id, which outlives a change of cache. */
let sorting = { id: "mean", descending: true };

/** Each column has a map from policy to value, which lacks the policies that have no result. */
function tableColumns(traces, cache, policies) {
  const byPolicy = (all, value) => new Map(all.map((score) => [score.policy, value(score)]));
  const rates = (id, heading, title, all) => {
    const real = all.filter((score) => !score.isBound).map((score) => score.rate);
    const best = Math.max(...real) > Math.min(...real) ? Math.max(...real) : NaN;
    return { id, heading, title, best, values: byPolicy(all, (score) => score.rate), text: percent, descending: true };
  };
  const overall = scores(traces, cache);
  const figure = (id, heading, text) => {
    const having = overall.filter((score) => id in score.figures);
    return having.length > 0 && { id, heading, values: byPolicy(having, (score) => score.figures[id]), text };
  };
  const lru = overall.find((score) => score.name === "lru");
  const perTrace = traces.map((trace) => rates(trace, DATA.traces[trace].name, DATA.traces[trace].path, scores([trace], cache)));
  const bits = POINTS_OF_CACHE[cache].filter((point) => point.bits !== undefined).sort((a, b) => a.bits - b.bits);
  return [
    { id: "policy", heading: "policy", values: new Map(policies.map((policy) => [policy, DATA.policies[policy]])), text: String },
    rates("mean", traces.length > 1 ? "mean" : "hit rate", "", overall),
    lru && {
      id: "gain",
      heading: "vs lru",
      title: "in percentage points",
      values: byPolicy(overall, (score) => 100 * (score.rate - lru.rate)),
      text: (gain) => gain.toLocaleString("en-US", { signDisplay: "exceptZero", minimumFractionDigits: 2, maximumFractionDigits: 2 }),
      descending: true,
    },
    figure("mpki", "MPKI", (mpki) => mpki.toFixed(2)),
    figure("cycles", "cycles", whole),
    figure("area", "area", whole),
    { id: "bits", heading: "policy bits", values: new Map(bits.map((point) => [point.policy, point.bits])), text: grouped },
    // Last, so that a table wider than the page still shows its summary.
    ...(traces.length > 1 ? perTrace : []),
  ].filter(Boolean);
}

function headingCell(column, isSorted, redraw) {
  const onclick = () => {
    sorting = { id: column.id, descending: isSorted ? !sorting.descending : Boolean(column.descending) };
    redraw();
    document.querySelector("#table th[aria-sort] button").focus();
  };
  const cell = element("th", { scope: "col" }, element("button", { onclick, title: column.title ?? "" }, column.heading));
  if (isSorted) cell.setAttribute("aria-sort", sorting.descending ? "descending" : "ascending");
  return cell;
}

function drawTable(cache) {
  const traces = tracesOf(MEAN, cache);
  const policies = unique(POINTS_OF_CACHE[cache].map((point) => point.policy));
  const columns = tableColumns(traces, cache, policies);
  const sorted = columns.find((column) => column.id === sorting.id) ?? columns[0];
  policies.sort((a, b) => {
    const [x, y] = [sorted.values.get(a), sorted.values.get(b)];
    const absent = (x === undefined) - (y === undefined);
    return absent || ((x > y) - (x < y)) * (sorting.descending ? -1 : 1);
  });

  const front = paretoFront(scores(traces, cache)).map((score) => score.policy);
  const rows = policies.map((policy) => {
    const isBound = BOUNDS.includes(policy);
    const cells = columns.map(({ values, text, best }, i) => {
      const value = values.get(policy);
      const className = !isBound && value !== undefined && value === best ? "best" : "";
      return element(i === 0 ? "th" : "td", { className }, value === undefined ? "–" : text(value));
    });
    return element("tr", { className: isBound ? "bound" : front.includes(policy) ? "front" : "" }, ...cells);
  });
  const headings = columns.map((column) => headingCell(column, column === sorted, () => drawTable(cache)));
  const blue = `Blue names are on the Pareto front${traces.length > 1 ? " of the mean" : ""}`;
  const subject = (traces.length > 1 ? "" : `${describeTraces(traces)}; `) + DATA.caches[cache].name;
  section("table", `${subject}. ${blue}; the best hit rate is shaded. Click a heading to sort.`)
    .querySelector("table")
    .replaceChildren(element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...rows));
}

/** Fills a section's table with plain rows, each of which starts with its heading. */
function fillTable(node, headings, rows) {
  // A browser would break a line inside an option's name, at a hyphen.
  const unbroken = (text) => text.split(/( (?=--))/).map((part) => (part === " " ? part : element("span", {}, part)));
  const line = (cells, tagAt) => element("tr", {}, ...cells.map((cell, i) => element(tagAt(i), {}, ...unbroken(cell))));
  node.querySelector("table").replaceChildren(
    element("thead", {}, line(headings, () => "th")),
    element("tbody", {}, ...rows.map((cells) => line(cells, (i) => (i ? "td" : "th")))),
  );
}

/** Compares the caches of the chosen size, which a sweep's other lists tell apart. */
function drawCaches(traces, cache) {
  const { size, sizeName } = DATA.caches[cache];
  const peers = DATA.caches
    .flatMap((any, index) => (any.size === size ? [{ name: any.name.slice(`${sizeName}, `.length), all: scores(traces, index) }] : []))
    .filter((peer) => peer.all.length);
  const isClocked = peers.some((peer) => peer.all.some((score) => "cycles" in score.figures));
  const node = section("caches", `${describeTraces(traces)}; hit rates${isClocked ? " and cycles" : ""} at ${sizeName}.`, peers.length > 1);
  if (node.hidden) return;

  const policies = unique(peers.flatMap((peer) => peer.all.map((score) => score.policy)));
  const cell = (score) => (score ? percent(score.rate) + ("cycles" in score.figures ? `\n${whole(score.figures.cycles)}` : "") : "–");
  fillTable(node, ["cache", ...policies.map((policy) => DATA.policies[policy])],
    peers.map(({ name, all }) => [name, ...policies.map((policy) => cell(all.find((score) => score.policy === policy)))]));
}
