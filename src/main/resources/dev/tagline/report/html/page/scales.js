// The axes of the charts of gain against cost. They give their room to where the policies are, and shade what they squeeze.

/**
 * A logarithmic scale with a tick at 1, 3, 10, 30 and so on, one unit apart. Zero gets a tick of its own, and a stretch
 * without a point shrinks to one unit, so that a 32-bit policy does not push the others into a corner.
 */
function bitScale(allBits) {
  const tick = (step) => (step % 2 ? 3 : 1) * 10 ** Math.floor(step / 2);
  const stepOf = (bits) => {
    let step = 0;
    while (tick(step + 1) <= bits) step++;
    return step;
  };
  const steps = unique(allBits.filter((bits) => bits > 0).map(stepOf).flatMap((step) => [step, step + 1]));
  const ticks = [...(allBits.includes(0) ? [0] : []), ...steps.sort((a, b) => a - b).map(tick)];
  return {
    ticks,
    min: ticks[0] === 0 ? -1 : 0,
    max: Math.max(1, ticks.length - 1),
    skips: [...ticks.keys()].filter((i) => ticks[i + 1] > 4 * ticks[i]),
    position(bits) {
      const below = ticks.filter((value) => value <= bits).length - 1;
      return bits === 0 ? 0 : below + Math.log(bits / ticks[below]) / Math.log(ticks[below + 1] / ticks[below]);
    },
  };
}

/** Round values from `low` to `high`, about `count` of them, and none over `most`. */
function roundValues(low, high, count, most = 1) {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((candidate) => candidate >= rough);
  const first = Math.ceil(Math.max(0, low) / step);
  return Array.from({ length: Math.floor(Math.min(most, high) / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

/** The lowest hit rate among the front, the better half of the policies, and those close behind. */
function lowestContender(rates, front) {
  const median = [...rates].sort((a, b) => a - b)[Math.floor(rates.length / 2)];
  const lowest = Math.min(median, ...front.map((score) => score.rate));
  const reach = 0.6 * (Math.max(...rates) - lowest);
  return Math.min(...rates.filter((rate) => rate >= lowest - reach));
}

/**
 * A scale from hit rates to 0..1. Policies far behind would flatten the differences that matter, so if there are any,
 * they share a band at the bottom, up to `knee`, with a coarser scale.
 */
function rateScale(rates, front, even) {
  const BAND = 0.3;
  const MARGIN = 0.07;
  const [lowest, top] = rates.length ? [Math.min(...rates), Math.max(...rates)] : [0, 1];
  const contender = rates.length ? lowestContender(rates, front) : lowest;
  const canSqueeze = top > contender && top - contender < 0.5 * (top - lowest);
  const knee = canSqueeze && !even ? BAND : 0;
  const bottom = knee ? contender : lowest;
  const margin = MARGIN * (top - bottom) || 0.005;
  const [low, high] = [bottom - margin, top + margin];
  const floor = lowest - 2 * MARGIN * (low - lowest);
  const position = (rate) =>
    rate >= low ? knee + ((1 - knee) * (rate - low)) / (high - low) : (knee * (rate - floor)) / (low - floor);
  const coarse = knee ? roundValues(floor, low, 4).filter((rate) => position(rate) < knee - 0.04) : [];
  return { canSqueeze, knee, position, tickText: percentTick, ticks: [...coarse, ...roundValues(low, high, 7)] };
}

/** An even scale from cycles, given as negative rates, to 0..1. */
function cycleScale(rates) {
  const [fewest, most] = [-Math.max(...rates), -Math.min(...rates)];
  const margin = Math.max(0.08 * (most - fewest), most > fewest ? 4 : 0.01 * most + 4);
  const [low, high] = [fewest - margin, most + margin];
  return {
    knee: 0,
    position: (rate) => (-rate - low) / (high - low),
    tickText: (rate) => whole(-rate),
    ticks: roundValues(low, high, 6, Infinity).map((cycles) => -cycles),
  };
}
