// Places names so that they cover neither each other nor a point. ECharts can only shift or hide them.

const LABEL_HEIGHT = 15;
const POINT_RADIUS = 6;
const NEAREST = POINT_RADIUS + 3;
const DISTANCES = [NEAREST, 16, 24, 34, 46, 60, 76, 94, 114, 140, 170, 210];
const DIRECTIONS = 24;
const ROUNDS = 4;
const COST = { overlap: 10000, leaderThroughLabel: 120, leadersCross: 110, leaderThroughPoint: 70, onLine: 45, doubt: 60 };

const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, font = `12px ${FONT_FAMILY}`) {
  ruler.font = font;
  return ruler.measureText(text).width;
}

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const inside = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
const around = ([x, y], reach) => ({ left: x - reach, right: x + reach, top: y - reach, bottom: y + reach });
const grown = (box, x, y) => ({ left: box.left - x, right: box.right + x, top: box.top - y, bottom: box.bottom + y });
const side = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
const cross = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

function passesThrough(segment, { left, right, top, bottom }) {
  return cross(segment, [[left, top], [right, bottom]]) || cross(segment, [[left, bottom], [right, top]]);
}

/** Every place for a label within the area, with a cost for distance and for what it covers of the fixed things. */
function placesFor(label, labels, lines, area) {
  const places = [];
  const width = textWidth(label.text, label.font) + 4;
  const others = labels.filter((other) => other !== label).map((other) => around(other.at, POINT_RADIUS));
  for (const distance of DISTANCES) {
    for (let step = 0; step < DIRECTIONS; step++) {
      const angle = (2 * Math.PI * step) / DIRECTIONS;
      const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
      const end = [label.at[0] + distance * dx, label.at[1] + distance * dy];
      const left = end[0] - width * (Math.abs(dx) < 0.1 ? 0.5 : dx > 0 ? 0 : 1);
      const top = end[1] - (LABEL_HEIGHT * (1 - dy)) / 2;
      const box = { left, top, right: left + width, bottom: top + LABEL_HEIGHT };
      const leader = [label.at, end];
      // A label without a leader must not lie as close to another point as to its own.
      const halo = grown(box, 6, 4);
      const cost =
        distance + 4 * Math.abs(dy) - dx +
        COST.overlap * (!inside(box, area) + others.filter((point) => overlap(box, point)).length) +
        COST.doubt * others.filter((point) => overlap(halo, point)).length +
        COST.leaderThroughPoint * others.filter((point) => passesThrough(leader, point)).length +
        COST.onLine * lines.filter((line) => passesThrough(line, grown(box, 2, 2))).length;
      places.push({ box, leader, cost, isFar: distance > NEAREST });
    }
  }
  return places.sort((a, b) => a.cost - b.cost);
}

function clash(a, b) {
  return (
    COST.overlap * overlap(a.box, b.box) +
    COST.leaderThroughLabel * (passesThrough(a.leader, b.box) + passesThrough(b.leader, a.box)) +
    COST.leadersCross * cross(a.leader, b.leader)
  );
}

/**
 * Returns ECharts graphics for labels, each `{at, text, font, fill}` in pixels, the most important first. Each in turn
 * takes its cheapest place; later rounds let it move now that the others are known.
 */
function pointLabels(labels, lines, area) {
  const choices = labels.map((label) => placesFor(label, labels, lines, area));
  const chosen = [];
  for (let round = 0; round < ROUNDS; round++) {
    choices.forEach((places, index) => {
      let least = Infinity;
      for (const place of places) {
        if (place.cost >= least) break;
        const cost = chosen.reduce((sum, other, i) => sum + (i === index ? 0 : clash(place, other)), place.cost);
        if (cost < least) [least, chosen[index]] = [cost, place];
      }
    });
  }
  return labels.flatMap((label, index) => {
    const { box, leader, isFar } = chosen[index];
    return labelGraphics(label, [box.left + 2, box.top + LABEL_HEIGHT / 2], isFar ? leader : null);
  });
}

/** Returns ECharts graphics for labels at the ends of lines: a column to their right, in their order, above `floor`. */
function endLabels(labels, left, floor) {
  const sorted = [...labels].sort((a, b) => a.at[1] - b.at[1]);
  const heights = [];
  sorted.forEach((label, i) => heights.push(Math.max(label.at[1], (heights[i - 1] ?? -Infinity) + LABEL_HEIGHT)));
  return sorted.flatMap((label, i) => {
    const y = Math.min(heights[i], floor - (sorted.length - 1 - i) * LABEL_HEIGHT);
    return labelGraphics(label, [left, y], [label.at, [left - 3, y]]);
  });
}

function labelGraphics({ text, font, fill }, [x, y], leader) {
  const style = { text, font, fill, verticalAlign: "middle", stroke: "#fff", lineWidth: 3 };
  const graphics = [{ type: "text", silent: true, z: 9, x, y, style }];
  if (leader) {
    graphics.push({ type: "polyline", silent: true, z: 1, shape: { points: leader }, style: { stroke: colour("beaten") } });
  }
  return graphics;
}
