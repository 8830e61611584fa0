import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { useWidth } from "../hooks";
import { hms, roundUp } from "../time";

export interface Axis {
  low: number;
  high: number;
  step: number;
  format: (value: number) => string;
  title?: string;
}

type Scale = (value: number) => number;

interface Props {
  label: string;
  height: number;
  across: Axis;
  up: Axis;
  children: (x: Scale, y: Scale) => ComponentChildren;
}

const [LEFT, RIGHT, TOP, BOTTOM] = [64, 28, 12, 42];

export function timeAxis(low: number, high: number, title?: string): Axis {
  const top = Math.max(high, low + 1);
  return { low, high: top, step: roundUp((top - low) / 6), format: hms, title };
}

function ticks({ low, high, step }: Axis): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => (first + at) * step);
}

/** Two axes, as wide as there is room. `children` draws between them. */
export function Chart({ label, height, across, up, children }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const width = Math.max(useWidth(holder), 200);
  const x: Scale = (value) => LEFT + ((value - across.low) / (across.high - across.low)) * (width - LEFT - RIGHT);
  const y: Scale = (value) => height - BOTTOM - ((value - up.low) / (up.high - up.low)) * (height - TOP - BOTTOM);
  return (
    <div ref={holder} class="chart">
      <svg width={width} height={height} role="img" aria-label={label}>
        {ticks(up).map((value) => (
          <g key={value}>
            <path class="rule" d={`M${LEFT} ${y(value)}H${width - RIGHT}`} />
            <text x={LEFT - 8} y={y(value) + 4} class="ends">
              {up.format(value)}
            </text>
          </g>
        ))}
        {ticks(across).map((value) => (
          <text key={value} x={x(value)} y={height - BOTTOM + 17}>
            {across.format(value)}
          </text>
        ))}
        <text x={(LEFT + width - RIGHT) / 2} y={height - 6}>
          {across.title}
        </text>
        {children(x, y)}
      </svg>
    </div>
  );
}
