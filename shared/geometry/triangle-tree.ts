import { boundsOf, centreOf, diagonalOf, type Bounds, type Mesh } from './mesh.ts';
import type { Vec3 } from './vector.ts';

const LEAF_TRIANGLES = 8;

/**
 * A boat heels far but trims little, so a box that is long fore and aft is seldom cut by the
 * waterplane. Lengths count for this much when choosing the axis to split.
 */
const LENGTH_WEIGHT = 0.15;

/** Below this depth nodes are simply halved, which bounds the depth for any input. */
const SPATIAL_DEPTH = 64;

/**
 * A bounding-box tree in flat arrays, nodes in depth-first order. Coordinates are relative to
 * `origin`, the middle of the mesh, which keeps sums over it precise.
 */
export interface TriangleTree extends Mesh {
  origin: Vec3;
  /** In the mesh's own coordinates. */
  bounds: Bounds;
  /** Six numbers for each node: its centre and its half extents. */
  boxes: Float32Array;
  /**
   * Two numbers for each node: the node that follows its subtree, and its first triangle. A node
   * is a leaf if the very next node follows it. One more pair ends the last leaf.
   */
  links: Uint32Array;
}

export function buildTree(mesh: Mesh): TriangleTree {
  const bounds = boundsOf(mesh);
  const origin = centreOf(bounds);
  const { order, links } = partition(centroidsOf(mesh, origin));

  // Vertices are renumbered in the order the leaves meet them, so a leaf's lie together in memory.
  const renumbered = new Int32Array(mesh.positions.length / 3).fill(-1);
  const positions = new Float64Array(mesh.positions.length);
  const indices = new Uint32Array(mesh.indices.length);
  let vertices = 0;
  for (let t = 0; t < order.length; t++) {
    for (let k = 0; k < 3; k++) {
      const v = mesh.indices[3 * order[t] + k];
      if (renumbered[v] < 0) {
        for (let axis = 0; axis < 3; axis++) {
          positions[3 * vertices + axis] = mesh.positions[3 * v + axis] - origin[axis];
        }
        renumbered[v] = vertices++;
      }
      indices[3 * t + k] = renumbered[v];
    }
  }
  const boxes = boxesOf({ positions, indices }, links, 1e-6 * diagonalOf(bounds));
  return { origin, bounds, positions, indices, boxes, links };
}

function centroidsOf({ positions, indices }: Mesh, origin: Vec3): Float32Array {
  const centroids = new Float32Array(indices.length);
  for (let i = 0; i < indices.length; i += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const sum =
        positions[3 * indices[i] + axis] +
        positions[3 * indices[i + 1] + axis] +
        positions[3 * indices[i + 2] + axis];
      centroids[i + axis] = sum / 3 - origin[axis];
    }
  }
  return centroids;
}

/** Splits each node at the middle of its widest spread of centroids, which it reorders. */
function partition(centroids: Float32Array): { order: Uint32Array; links: Uint32Array } {
  const count = centroids.length / 3;
  const order = new Uint32Array(count);
  for (let t = 0; t < count; t++) order[t] = t;
  const links = new Uint32Array(4 * count + 4);
  let nodes = 0;

  function swap(i: number, j: number): void {
    const t = order[i];
    order[i] = order[j];
    order[j] = t;
    for (let axis = 0; axis < 3; axis++) {
      const value = centroids[3 * i + axis];
      centroids[3 * i + axis] = centroids[3 * j + axis];
      centroids[3 * j + axis] = value;
    }
  }

  function divide(first: number, end: number): number {
    let widest = -1;
    let axis = 0;
    let middle = 0;
    // A sample of a large node shows its spread well enough.
    const stride = 3 * (1 + ((end - first) >> 6));
    for (let k = 0; k < 3; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = 3 * first + k; i < 3 * end; i += stride) {
        if (centroids[i] < low) low = centroids[i];
        if (centroids[i] > high) high = centroids[i];
      }
      const width = (high - low) * (k === 0 ? LENGTH_WEIGHT : 1);
      if (width <= widest) continue;
      widest = width;
      axis = k;
      middle = (low + high) / 2;
    }
    let left = first;
    for (let right = end - 1; left <= right;) {
      if (centroids[3 * left + axis] < middle) left++;
      else if (centroids[3 * right + axis] >= middle) right--;
      else swap(left++, right--);
    }
    return left;
  }

  function grow(first: number, end: number, depth: number): void {
    const node = nodes++;
    links[2 * node + 1] = first;
    if (end - first > LEAF_TRIANGLES) {
      let split = depth < SPATIAL_DEPTH ? divide(first, end) : first;
      if (split === first || split === end) split = (first + end) >>> 1;
      grow(first, split, depth + 1);
      grow(split, end, depth + 1);
    }
    links[2 * node] = nodes;
  }

  grow(0, count, 0);
  links[2 * nodes + 1] = count;
  return { order, links: links.slice(0, 2 * nodes + 2) };
}

/** `margin` outweighs the rounding of the boxes, so a box never claims less than it holds. */
function boxesOf({ positions, indices }: Mesh, links: Uint32Array, margin: number): Float32Array {
  const nodes = links.length / 2 - 1;
  const boxes = new Float32Array(6 * nodes);
  for (let node = nodes - 1; node >= 0; node--) {
    const isLeaf = links[2 * node] === node + 1;
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      if (isLeaf) {
        for (let i = 3 * links[2 * node + 1]; i < 3 * links[2 * node + 3]; i++) {
          const value = positions[3 * indices[i] + axis];
          if (value - margin < low) low = value - margin;
          if (value + margin > high) high = value + margin;
        }
      } else {
        const left = 6 * (node + 1) + axis;
        const right = 6 * links[2 * node + 2] + axis;
        low = Math.min(boxes[left] - boxes[left + 3], boxes[right] - boxes[right + 3]);
        high = Math.max(boxes[left] + boxes[left + 3], boxes[right] + boxes[right + 3]);
      }
      boxes[6 * node + axis] = (low + high) / 2;
      boxes[6 * node + axis + 3] = (high - low) / 2;
    }
  }
  return boxes;
}

/**
 * Calls `visit` for each triangle in the leaves that `enters` accepts. `enters` is given the place
 * of a node's six numbers in `boxes`.
 */
export function walkTree(
  { links }: TriangleTree,
  enters: (box: number) => boolean,
  visit: (triangle: number) => void,
): void {
  for (let node = 0; 2 * node + 2 < links.length;) {
    if (!enters(6 * node)) {
      node = links[2 * node];
      continue;
    }
    if (links[2 * node] === node + 1) {
      for (let t = links[2 * node + 1]; t < links[2 * node + 3]; t++) visit(t);
    }
    node++;
  }
}
