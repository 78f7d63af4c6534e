import { useElementSize } from '@mantine/hooks';
import * as Plot from '@observablehq/plot';
import { useEffect, useRef, type ReactElement } from 'react';
import { stationsOf } from '../../shared/geometry/loft/stations.ts';
import type { Point } from '../../shared/geometry/vector.ts';
import { messageOf } from '../../shared/model/input-error.ts';
import type { Offsets } from '../../shared/model/offsets.ts';
import { formatValue } from '../../shared/reports/table.ts';
import { Pane } from '../kit/Pane.tsx';
import { FRAME, MARGINS, X_AXIS, Y_AXIS } from '../kit/plot-frame.ts';

function draw(
  offsets: Offsets,
  selected: Point | undefined,
  width: number,
  height: number,
): Element {
  const stations = stationsOf(offsets);
  const middle = (stations[0].x + stations[stations.length - 1].x) / 2;
  const across = ({ x, y }: Point): number =>
    offsets.kind === 'points' && offsets.symmetry === 'whole'
      ? y
      : Math.abs(y) * (x < middle ? -1 : 1);
  const points = stations.flatMap((station) => station.points);
  const chosen = points.filter(({ x }) => x === selected?.x);

  // One scale for both axes, so that sections have their true shape.
  const breadth = points.reduce((most, { y }) => Math.max(most, Math.abs(y)), 0);
  const [low, high] = points.reduce(
    ([a, b], { z }) => [Math.min(a, z), Math.max(b, z)],
    [Infinity, -Infinity],
  );
  const [room, headroom] = [
    width - MARGINS.marginLeft - MARGINS.marginRight,
    height - MARGINS.marginTop - MARGINS.marginBottom,
  ];
  const perPixel = 0.53 * Math.max((2 * breadth) / room, (high - low) / headroom);
  const at = { x: across, y: (point: Point) => point.z };
  const readout = ({ x, y, z }: Point): string =>
    `x ${formatValue(x)} m  ·  y ${formatValue(y)} m  ·  z ${formatValue(z)} m`;
  return Plot.plot({
    width,
    height,
    ...FRAME,
    x: {
      label: 'Half-breadth (m): aft at left, forward at right',
      ...X_AXIS,
      domain: [-perPixel * room, perPixel * room],
    },
    y: {
      label: 'z (m)',
      ...Y_AXIS,
      domain: [-1, 1].map((side) => (low + high) / 2 + side * perPixel * headroom),
    },
    marks: [
      Plot.ruleX([0], { strokeOpacity: 0.4 }),
      Plot.line(points, {
        ...at,
        z: (point: Point) => point.x,
        strokeWidth: 1,
        strokeOpacity: 0.55,
      }),
      Plot.line(chosen, { ...at, stroke: 'var(--accent)', strokeWidth: 2, marker: 'dot' }),
      Plot.dot(selected ? [selected] : [], { ...at, r: 5, stroke: 'var(--mark)', strokeWidth: 2 }),
      Plot.dot(points, Plot.pointer({ ...at, r: 4 })),
      Plot.text(
        points,
        Plot.pointer({ px: at.x, py: at.y, frameAnchor: 'top-right', dy: -18, text: readout }),
      ),
    ],
  });
}

/** The offsets themselves, joined by straight lines, where a wrong figure shows at a glance. */
export function BodyPlan({
  offsets,
  selected,
}: {
  offsets: Offsets;
  selected?: Point;
}): ReactElement {
  const { ref, width, height } = useElementSize<HTMLDivElement>();
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    try {
      holder.current?.replaceChildren(height > 80 ? draw(offsets, selected, width, height) : '');
    } catch (error) {
      holder.current?.replaceChildren(messageOf(error));
    }
  }, [offsets, selected, width, height]);
  return (
    <Pane title="Body plan of the offsets">
      <div ref={ref} className="plot">
        <div ref={holder} />
      </div>
    </Pane>
  );
}
