import { type Box, boxDiagonal, boxLength, boxWidth, growBox } from '@offcut/geometry';
import type { ReactNode } from 'react';

export interface PictureProps {
  /** Without one, the picture is decoration. */
  readonly label?: string;
  readonly className?: string;
}

/** An SVG that fits a box of millimetres with y up. Lines are as thick at every size. */
export function PictureFrame({
  box,
  label,
  className,
  children,
}: PictureProps & { box: Box; children: ReactNode }) {
  const view = growBox(box, 0.015 * boxDiagonal(box));
  return (
    <svg
      viewBox={`${view.minX} ${-view.maxY} ${boxLength(view)} ${boxWidth(view)}`}
      role="img"
      aria-label={label}
      aria-hidden={label ? undefined : true}
      className={className}
    >
      <g
        transform="scale(1 -1)"
        fillRule="evenodd"
        strokeLinejoin="round"
        strokeLinecap="round"
        className="[&_path]:[vector-effect:non-scaling-stroke]"
      >
        {children}
      </g>
    </svg>
  );
}
