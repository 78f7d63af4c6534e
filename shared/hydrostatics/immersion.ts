import { dot, type Vec3 } from '../geometry/vector.ts';
import { MOMENTS, type Body } from './body.ts';
import { toEarth, type Waterplane } from './waterplane.ts';

/** What lies under one waterplane, in its earth coordinates. */
export interface Immersion {
  volume: number;
  /** Of the volume. */
  centre: Vec3;
  /** Of the waterplane, with its centre and its second moments about that centre. */
  area: number;
  flotation: Vec3;
  longitudinalInertia: number;
  transverseInertia: number;
  productOfInertia: number;
  wettedArea: number;
}

// The sums of one pass, by their place in `sums`. Volumes are of tetrahedra whose apex lies in
// the waterplane, so the waterplane adds none and needs no cap; its own moments come from the cut
// edges by Green's theorem.
const VOLUME = 0;
const MOMENT = 1;
const WETTED = 4;
const AREA = 5;
const FIRST = 6;
const SECOND = 8;
const sums = new Float64Array(11);

/** The plane of the pass: up, forward and port, then the level above the body's origin. */
const frame = new Float64Array(10);

/**
 * Integrates exactly over the mesh. A vertex on the waterplane counts as dry, so each result is
 * the limit as the water rises to that level.
 */
export function immerse(body: Body, plane: Waterplane, withWettedArea = false): Immersion {
  const offset = toEarth(plane, body.origin);
  frame.set(plane.up);
  frame.set(plane.forward, 3);
  frame.set(plane.port, 6);
  frame[9] = plane.level - offset[2];
  sums.fill(0);
  traverse(body.links, body.boxes, body.moments, body.positions, body.indices, withWettedArea);

  const volume = Math.max(0, sums[VOLUME] / 6);
  const perVolume = volume > 0 ? 1 / (24 * volume) : 0;
  const moment: Vec3 = [sums[MOMENT], sums[MOMENT + 1], sums[MOMENT + 2]];
  const area = Math.max(0, sums[AREA] / 2);
  const x = area > 0 ? sums[FIRST] / (6 * area) : 0;
  const y = area > 0 ? sums[FIRST + 1] / (6 * area) : 0;
  return {
    volume,
    centre: [
      offset[0] + dot(plane.forward, moment) * perVolume,
      offset[1] + dot(plane.port, moment) * perVolume,
      plane.level + dot(plane.up, moment) * perVolume,
    ],
    area,
    flotation: [offset[0] + x, offset[1] + y, plane.level],
    longitudinalInertia: sums[SECOND] / 12 - area * x * x,
    transverseInertia: sums[SECOND + 1] / 12 - area * y * y,
    productOfInertia: sums[SECOND + 2] / 24 - area * x * y,
    wettedArea: withWettedArea ? sums[WETTED] / 2 : NaN,
  };
}

/** A node wholly under water is one addition. Only leaves that the plane crosses are clipped. */
function traverse(
  links: Uint32Array,
  boxes: Float32Array,
  m: Float64Array,
  positions: Float64Array,
  indices: Uint32Array,
  withWettedArea: boolean,
): void {
  const ux = frame[0],
    uy = frame[1],
    uz = frame[2],
    level = frame[9];
  const reachX = Math.abs(ux),
    reachY = Math.abs(uy),
    reachZ = Math.abs(uz);
  const px = ux * level,
    py = uy * level,
    pz = uz * level;
  const nodes = (links.length >> 1) - 1;
  let node = 0;
  while (node < nodes) {
    const box = 6 * node;
    const height = boxes[box] * ux + boxes[box + 1] * uy + boxes[box + 2] * uz - level;
    const reach = boxes[box + 3] * reachX + boxes[box + 4] * reachY + boxes[box + 5] * reachZ;
    const next = links[2 * node];
    if (height < -reach) {
      const at = MOMENTS * node;
      const d = m[at] - px * m[at + 1] - py * m[at + 2] - pz * m[at + 3];
      sums[VOLUME] += d;
      sums[MOMENT] += m[at + 4] - px * (m[at + 7] + 3 * d) - py * m[at + 10] - pz * m[at + 13];
      sums[MOMENT + 1] += m[at + 5] - px * m[at + 8] - py * (m[at + 11] + 3 * d) - pz * m[at + 14];
      sums[MOMENT + 2] += m[at + 6] - px * m[at + 9] - py * m[at + 12] - pz * (m[at + 15] + 3 * d);
      sums[WETTED] += m[at + 16];
      node = next;
    } else if (height > reach) {
      node = next;
    } else {
      if (next === node + 1)
        clip(positions, indices, 3 * links[2 * node + 1], 3 * links[2 * node + 3], withWettedArea);
      node++;
    }
  }
}

/**
 * A cut triangle has one vertex alone on its side of the water. Its wet part is the tip at that
 * vertex, or the whole less the tip.
 */
function clip(
  p: Float64Array,
  indices: Uint32Array,
  first: number,
  end: number,
  withWettedArea: boolean,
): void {
  const ux = frame[0],
    uy = frame[1],
    uz = frame[2],
    level = frame[9];
  const px = ux * level,
    py = uy * level,
    pz = uz * level;
  for (let i = first; i < end; i += 3) {
    let a = 3 * indices[i],
      b = 3 * indices[i + 1],
      c = 3 * indices[i + 2];
    let ha = p[a] * ux + p[a + 1] * uy + p[a + 2] * uz - level;
    let hb = p[b] * ux + p[b + 1] * uy + p[b + 2] * uz - level;
    let hc = p[c] * ux + p[c + 1] * uy + p[c + 2] * uz - level;
    const wet = Number(ha < 0) | (Number(hb < 0) << 1) | (Number(hc < 0) << 2);
    if (wet === 0) continue;

    const vertex = a,
      height = ha;
    if (wet === 2 || wet === 5) {
      a = b;
      b = c;
      c = vertex;
      ha = hb;
      hb = hc;
      hc = height;
    } else if (wet === 4 || wet === 3) {
      a = c;
      c = b;
      b = vertex;
      ha = hc;
      hc = hb;
      hb = height;
    }
    const ax = p[a] - px,
      ay = p[a + 1] - py,
      az = p[a + 2] - pz;
    const bx = p[b] - p[a],
      by = p[b + 1] - p[a + 1],
      bz = p[b + 2] - p[a + 2];
    const cx = p[c] - p[a],
      cy = p[c + 1] - p[a + 1],
      cz = p[c + 2] - p[a + 2];
    const nx = by * cz - bz * cy,
      ny = bz * cx - bx * cz,
      nz = bx * cy - by * cx;

    // The wet share of the triangle, and the weights of its two edges in the wet part's moment.
    let share = 1,
      alongB = 1,
      alongC = 1;
    if (wet !== 7) {
      const sign = ha < 0 ? 1 : -1;
      const whole = ha < 0 ? 0 : 1;
      const s = ha / (ha - hb),
        t = ha / (ha - hc);
      const tip = sign * s * t;
      share = whole + tip;
      alongB = whole + tip * s;
      alongC = whole + tip * t;

      const sx = ax + s * bx,
        sy = ay + s * by,
        sz = az + s * bz;
      const tx = ax + t * cx,
        ty = ay + t * cy,
        tz = az + t * cz;
      const x0 = tx * frame[3] + ty * frame[4] + tz * frame[5],
        y0 = ty * frame[7] + tz * frame[8];
      const x1 = sx * frame[3] + sy * frame[4] + sz * frame[5],
        y1 = sy * frame[7] + sz * frame[8];
      const swept = sign * (x0 * y1 - x1 * y0);
      const x = x0 + x1,
        y = y0 + y1;
      sums[AREA] += swept;
      sums[FIRST] += swept * x;
      sums[FIRST + 1] += swept * y;
      sums[SECOND] += swept * (x * x - x0 * x1);
      sums[SECOND + 1] += swept * (y * y - y0 * y1);
      sums[SECOND + 2] += swept * (x * y + x0 * y0 + x1 * y1);
    }
    const d = ax * nx + ay * ny + az * nz;
    sums[VOLUME] += d * share;
    sums[MOMENT] += d * (3 * share * ax + alongB * bx + alongC * cx);
    sums[MOMENT + 1] += d * (3 * share * ay + alongB * by + alongC * cy);
    sums[MOMENT + 2] += d * (3 * share * az + alongB * bz + alongC * cz);
    if (withWettedArea) sums[WETTED] += share * Math.sqrt(nx * nx + ny * ny + nz * nz);
  }
}
