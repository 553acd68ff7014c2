/**
 * Where a sketch's arrows and labels go. An arrow bends round the states and arrows in its way;
 * a loop takes its state's freest side; each label takes the freest of several places.
 */
/** @import { Arrow, Box, Bundle, Shape } from "./geometry.js" */
/** @import { Point } from "./types.js" */
import {
  CHARACTER_WIDTH,
  LINE_HEIGHT,
  START_ARROW,
  along,
  away,
  between,
  distance,
  heading,
  outside,
  overlap,
  rim,
  sampled,
  within,
} from "./geometry.js";

const SQUARE = 12;
const LOOP_SIDES = [-90, 90, 0, -45, -135, 45, 135, 180].map(
  (degrees) => (degrees * Math.PI) / 180,
);

/** @param {Point} point */
const spelled = ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;

/**
 * The first of the candidates that costs least.
 * @template T
 * @param {T[]} candidates
 * @param {(candidate: T) => number} cost
 */
function cheapest(candidates, cost) {
  let best = { candidate: candidates[0], cost: Infinity };
  for (const candidate of candidates) {
    const price = cost(candidate);
    if (price < best.cost) best = { candidate, cost: price };
    if (price === 0) break;
  }
  return best.candidate;
}

/**
 * The squares of a fine grid that a curve passes through.
 * @param {Point[]} controls
 */
function squaresOf(controls) {
  const count = Math.min(200, Math.ceil((2 * distance(controls[0], controls[2])) / SQUARE) + 4);
  const points = Array.from({ length: count + 1 }, (_, index) => along(controls, index / count));
  return [
    ...new Set(points.map(({ x, y }) => 1e5 * Math.round(x / SQUARE) + Math.round(y / SQUARE))),
  ];
}

/**
 * The gentlest curve that keeps clear of states and, where it can, of the arrows drawn so far.
 * @param {Shape} from
 * @param {Shape} to
 * @param {boolean} hasOpposite
 * @param {Shape[]} shapes
 * @param {Set<number>} used the squares of those arrows, to which this one's are added
 */
function curve(from, to, hasOpposite, shapes, used) {
  const others = shapes.filter((shape) => shape !== from && shape !== to);
  const bends = hasOpposite ? [18, 30, 45, 60, 85, 115] : [0, 30, -30, 55, -55, 85, -85, 120, -120];
  /** @param {number} bend */
  function bent(bend) {
    const control = away(between(from, to, 0.5), heading(from, to) - Math.PI / 2, 2 * bend);
    return [rim(from, heading(from, control)), control, rim(to, heading(to, control))];
  }
  const best = cheapest(bends, (bend) => {
    const controls = bent(bend);
    const blocked = sampled(controls).filter((point) =>
      others.some((shape) => outside(shape, point) < 12),
    );
    const shared = squaresOf(controls).filter((square) => used.has(square));
    return (
      10 * blocked.length +
      shared.length +
      (5 * Math.abs(bend - bends[0])) / (1 + distance(from, to))
    );
  });
  for (const square of squaresOf(bent(best))) used.add(square);
  return bent(best);
}

/**
 * @param {Shape} shape
 * @param {Point[]} taken the points of other arrows
 * @param {Shape[]} shapes
 * @param {string[]} lines its label
 */
function loop(shape, taken, shapes, lines) {
  /** @param {number} side */
  function on(side) {
    const [out, back] = [rim(shape, side - 0.45), rim(shape, side + 0.45)];
    return [out, away(out, side - 0.42, 52), away(back, side + 0.42, 52), back];
  }
  const side = cheapest(LOOP_SIDES, (angle) => {
    const [label] = labelPlaces(on(angle), lines);
    const middle = away(rim(shape, angle), angle, 26);
    const crossing = taken.filter((point) => distance(point, middle) < 28);
    return (
      crossing.length +
      within(taken, label, 4) +
      5 *
        shapes.filter(
          (other) => other !== shape && (outside(other, middle) < 36 || overlap(other, label) > 0),
        ).length
    );
  });
  return on(side);
}

/**
 * Places beside the curve, the best first: its middle before its ends, outside before inside.
 * @param {Point[]} controls
 * @param {string[]} lines
 * @returns {Box[]}
 */
function labelPlaces(controls, lines) {
  const width = Math.max(...lines.map((line) => line.length)) * CHARACTER_WIDTH + 4;
  const height = lines.length * LINE_HEIGHT;
  const chordMiddle = between(controls[0], controls[controls.length - 1], 0.5);
  const apex = along(controls, 0.5);
  const forward = heading(controls[0], controls[controls.length - 1]);
  const bulge =
    (apex.y - chordMiddle.y) * Math.cos(forward) - (apex.x - chordMiddle.x) * Math.sin(forward);
  // A straight arrow has its label above it.
  const side = Math.abs(bulge) < 2 ? -Math.cos(forward) : bulge;
  const outward = forward + (side > 0 ? Math.PI : -Math.PI) / 2;
  return [0, 20].flatMap((gap) =>
    [outward, outward + Math.PI].flatMap((angle) => {
      const clear =
        (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * height) / 2 + 4 + gap;
      return [0.5, 0.38, 0.62, 0.26, 0.74].map((t) => ({
        ...away(along(controls, t), angle, clear),
        width,
        height,
      }));
    }),
  );
}

/**
 * @param {Shape[]} shapes
 * @param {Bundle[]} bundles one for each pair of states that has transitions
 * @returns {Arrow[]}
 */
export function arrowsOf(shapes, bundles) {
  const named = Object.fromEntries(shapes.map((shape) => [shape.state.name, shape]));
  const pairs = new Set(bundles.map(({ from, to }) => `${from}\n${to}`));
  const taken = shapes
    .filter(({ state }) => state.start)
    .flatMap((shape) =>
      sampled([rim(shape, Math.PI), away(rim(shape, Math.PI), Math.PI, START_ARROW)]),
    );
  // Short arrows have the least room to bend, so they go first, and loops last.
  /** @param {Bundle} bundle */
  const turn = ({ from, to }) =>
    from === to ? Number.MAX_VALUE : distance(named[from], named[to]);
  /** @type {Set<number>} */
  const used = new Set();
  const routes = bundles
    .toSorted((a, b) => turn(a) - turn(b))
    .map((bundle) => {
      const { from, to } = bundle;
      const controls =
        from === to
          ? loop(named[from], taken, shapes, bundle.lines)
          : curve(named[from], named[to], pairs.has(`${to}\n${from}`), shapes, used);
      const points = sampled(controls);
      taken.push(...points);
      return { bundle, controls, points };
    });
  /** @type {Box[]} */
  const boxes = [...shapes];
  return routes.map(({ bundle, controls, points }) => {
    const label = cheapest(labelPlaces(controls, bundle.lines), (place) => {
      // Close beside another arrow, a label might be taken for that one's.
      const doubt = within(taken, place, 14) - within(points, place, 14);
      return (
        40 * within(taken, place, 2) +
        8 * doubt +
        boxes.reduce((sum, box) => sum + overlap(box, place), 0)
      );
    });
    boxes.push(label);
    const path = `M${spelled(controls[0])}${controls.length === 3 ? "Q" : "C"}${controls.slice(1).map(spelled).join(" ")}`;
    return { ...bundle, path, points, label };
  });
}
