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

// Volumes are of tetrahedra whose apex lies in the waterplane, so the waterplane adds none and needs
// no cap; its own moments come from the cut edges by Green's theorem. The two loops below take
// nearly all the time, hence their flat arrays.

/** The plane of a pass: up, forward and port, then the level above the body's origin. */
const frame = new Float64Array(10);

/** Volume, its three moments and wetted area; then the waterplane's area and its five moments. */
const totals = new Float64Array(11);

/** The first and last corner of each run of triangles that the plane may cross. */
let runs = new Uint32Array(0);

/**
 * Integrates exactly over the mesh. A vertex on the waterplane counts as dry, so each result is
 * the limit as the water rises to that level.
 */
export function immerse(body: Body, plane: Waterplane, withWettedArea = false): Immersion {
  const offset = toEarth(plane, body.origin);
  for (let axis = 0; axis < 3; axis++) {
    frame[axis] = plane.up[axis];
    frame[3 + axis] = plane.forward[axis];
    frame[6 + axis] = plane.port[axis];
  }
  frame[9] = plane.level - offset[2];
  if (runs.length < body.links.length) runs = new Uint32Array(body.links.length);
  const runsEnd = traverse(body, frame, runs, totals);
  clip(body, frame, runs.subarray(0, runsEnd), totals, withWettedArea);

  const volume = Math.max(0, totals[0] / 6);
  const perVolume = volume > 0 ? 1 / (24 * volume) : 0;
  const moment: Vec3 = [totals[1], totals[2], totals[3]];
  const area = Math.max(0, totals[5] / 2);
  const x = area > 0 ? totals[6] / (6 * area) : 0;
  const y = area > 0 ? totals[7] / (6 * area) : 0;
  return {
    volume,
    centre: [
      offset[0] + dot(plane.forward, moment) * perVolume,
      offset[1] + dot(plane.port, moment) * perVolume,
      plane.level + dot(plane.up, moment) * perVolume,
    ],
    area,
    flotation: [offset[0] + x, offset[1] + y, plane.level],
    longitudinalInertia: totals[8] / 12 - area * x * x,
    transverseInertia: totals[9] / 12 - area * y * y,
    productOfInertia: totals[10] / 24 - area * x * y,
    wettedArea: withWettedArea ? totals[4] / 2 : NaN,
  };
}

/** Sums the nodes that are wholly under water, and lists the leaves that the plane crosses. */
function traverse(
  { links, boxes, moments: m }: Body,
  plane: Float64Array,
  crossed: Uint32Array,
  sums: Float64Array,
): number {
  const ux = plane[0],
    uy = plane[1],
    uz = plane[2],
    level = plane[9];
  const reachX = Math.abs(ux),
    reachY = Math.abs(uy),
    reachZ = Math.abs(uz);
  const px = ux * level,
    py = uy * level,
    pz = uz * level;
  const nodes = (links.length >> 1) - 1;
  const stride = MOMENTS;
  let listed = 0;
  sums.fill(0);
  for (let node = 0; node < nodes;) {
    const box = 6 * node;
    const height = boxes[box] * ux + boxes[box + 1] * uy + boxes[box + 2] * uz - level;
    const reach = boxes[box + 3] * reachX + boxes[box + 4] * reachY + boxes[box + 5] * reachZ;
    const next = links[2 * node];
    if (height < -reach) {
      const at = stride * node;
      const d = m[at] - px * m[at + 1] - py * m[at + 2] - pz * m[at + 3];
      sums[0] += d;
      sums[1] += m[at + 4] - px * (m[at + 7] + 3 * d) - py * m[at + 10] - pz * m[at + 13];
      sums[2] += m[at + 5] - px * m[at + 8] - py * (m[at + 11] + 3 * d) - pz * m[at + 14];
      sums[3] += m[at + 6] - px * m[at + 9] - py * m[at + 12] - pz * (m[at + 15] + 3 * d);
      sums[4] += m[at + 16];
      node = next;
    } else if (height > reach) {
      node = next;
    } else if (++node === next) {
      crossed[listed++] = 3 * links[2 * node - 1];
      crossed[listed++] = 3 * links[2 * node + 1];
    }
  }
  return listed;
}

/**
 * A cut triangle has one vertex alone on its side of the water. Its wet part is the tip at that
 * vertex, or the whole less the tip.
 */
function clip(
  { positions: p, indices }: Body,
  plane: Float64Array,
  crossed: Uint32Array,
  sums: Float64Array,
  withWettedArea: boolean,
): void {
  const ux = plane[0],
    uy = plane[1],
    uz = plane[2],
    level = plane[9];
  const fx = plane[3],
    fy = plane[4],
    fz = plane[5],
    portY = plane[7],
    portZ = plane[8];
  const px = ux * level,
    py = uy * level,
    pz = uz * level;
  for (let run = 0; run < crossed.length; run += 2) {
    for (let i = crossed[run], end = crossed[run + 1]; i < end; i += 3) {
      let a = 3 * indices[i],
        b = 3 * indices[i + 1],
        c = 3 * indices[i + 2];
      let ha = p[a] * ux + p[a + 1] * uy + p[a + 2] * uz - level;
      let hb = p[b] * ux + p[b + 1] * uy + p[b + 2] * uz - level;
      let hc = p[c] * ux + p[c + 1] * uy + p[c + 2] * uz - level;
      const wet = +(ha < 0) | (+(hb < 0) << 1) | (+(hc < 0) << 2);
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
        const x0 = tx * fx + ty * fy + tz * fz,
          y0 = ty * portY + tz * portZ;
        const x1 = sx * fx + sy * fy + sz * fz,
          y1 = sy * portY + sz * portZ;
        const swept = sign * (x0 * y1 - x1 * y0);
        const x = x0 + x1,
          y = y0 + y1;
        sums[5] += swept;
        sums[6] += swept * x;
        sums[7] += swept * y;
        sums[8] += swept * (x * x - x0 * x1);
        sums[9] += swept * (y * y - y0 * y1);
        sums[10] += swept * (x * y + x0 * y0 + x1 * y1);
      }
      const d = ax * nx + ay * ny + az * nz;
      sums[0] += d * share;
      sums[1] += d * (3 * share * ax + alongB * bx + alongC * cx);
      sums[2] += d * (3 * share * ay + alongB * by + alongC * cy);
      sums[3] += d * (3 * share * az + alongB * bz + alongC * cz);
      if (withWettedArea) sums[4] += share * Math.sqrt(nx * nx + ny * ny + nz * nz);
    }
  }
}
