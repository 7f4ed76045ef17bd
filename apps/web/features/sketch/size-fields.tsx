import { boxLength, boxWidth, distance, type Ring, ringBounds } from '@offcut/geometry';
import { Dimension, LEAST_LENGTH } from './dimension.tsx';
import {
  type Circle,
  circleOf,
  circleRing,
  type Rectangle,
  rectangleOf,
  rectangleRing,
  SAME,
} from './ready-made.ts';
import { moveRing, scaleRing } from './ring-edits.ts';
import type { Editor } from './use-editor.ts';

interface Props {
  editor: Editor;
  index: number;
}

const isOutline = ({ editor, index }: Props): boolean => editor.sketch[index].role === 'outline';
const replace = ({ editor, index }: Props, ring: Ring): void =>
  editor.resize(editor.withRing(index, ring), index);

function CircleFields({ circle, ...props }: Props & { circle: Circle }) {
  const { editor } = props;
  const set = (key: keyof Circle) => (value: number) =>
    replace(props, circleRing({ ...circle, [key]: value }));
  const circles = isOutline(props)
    ? editor.sketch.map(({ role, ring }) => role === 'hole' && circleOf(ring))
    : [];
  const boreIndex = circles.findIndex(
    (each) => each && distance([each.x, each.y], [circle.x, circle.y]) < 1e3 * SAME,
  );
  const bore = circles[boreIndex];
  return (
    <>
      <Dimension label="Diameter" value={circle.diameter} min={LEAST_LENGTH} onCommit={set('diameter')} />
      {bore ? (
        <Dimension
          label="Inner diameter"
          value={bore.diameter}
          min={LEAST_LENGTH}
          onCommit={(diameter) =>
            editor.resize(editor.withRing(boreIndex, circleRing({ ...bore, diameter })))
          }
        />
      ) : (
        <span />
      )}
      {!isOutline(props) && (
        <>
          <Dimension label="Centre x" value={circle.x} onCommit={set('x')} />
          <Dimension label="Centre y" value={circle.y} onCommit={set('y')} />
        </>
      )}
    </>
  );
}

function RectangleFields({ rectangle, ...props }: Props & { rectangle: Rectangle }) {
  const { length, width, radius } = rectangle;
  const set = (key: keyof Rectangle) => (value: number) =>
    replace(props, rectangleRing({ ...rectangle, [key]: value }));
  return (
    <>
      <Dimension label="Length" value={length} min={LEAST_LENGTH} onCommit={set('length')} />
      <Dimension label="Width" value={width} min={LEAST_LENGTH} onCommit={set('width')} />
      <Dimension
        label="Corner radius"
        value={radius}
        min={0}
        max={Math.min(length, width) / 2}
        onCommit={set('radius')}
      />
      <span />
    </>
  );
}

/** Any other shape is scaled as a whole, and an outline takes its holes and zones along. */
function ScaleFields(props: Props) {
  const { editor, index } = props;
  const box = ringBounds(editor.sketch[index].ring);
  const scale = (before: number) => (after: number) => {
    if (before < SAME) return;
    const scaled = editor.sketch.map((contour, other) =>
      isOutline(props) || other === index
        ? { ...contour, ring: scaleRing(contour.ring, after / before, [box.minX, box.minY]) }
        : contour,
    );
    editor.resize(scaled, index);
  };
  return (
    <>
      <Dimension
        label="Scale to length"
        value={boxLength(box)}
        min={LEAST_LENGTH}
        onCommit={scale(boxLength(box))}
      />
      <Dimension
        label="Scale to width"
        value={boxWidth(box)}
        min={LEAST_LENGTH}
        onCommit={scale(boxWidth(box))}
      />
    </>
  );
}

/** The dimensions that suit a contour's shape, whether it was drawn here or read from a file. */
export function SizeFields(props: Props) {
  const { ring } = props.editor.sketch[props.index];
  const circle = circleOf(ring);
  if (circle) return <CircleFields circle={circle} {...props} />;
  const rectangle = rectangleOf(ring);
  const { minX, minY } = ringBounds(ring);
  return (
    <>
      {rectangle ? <RectangleFields rectangle={rectangle} {...props} /> : <ScaleFields {...props} />}
      {!isOutline(props) && (
        <>
          <Dimension
            label="Left"
            value={minX}
            onCommit={(x) => replace(props, moveRing(ring, x - minX, 0))}
          />
          <Dimension
            label="Bottom"
            value={minY}
            onCommit={(y) => replace(props, moveRing(ring, 0, y - minY))}
          />
        </>
      )}
    </>
  );
}
