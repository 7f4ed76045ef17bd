'use client';

import type { Job, Layout } from '@offcut/model';
import { Maximize, Minus, Plus } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import { IconButton } from '../../ui/button.tsx';
import { followGestures } from './gestures.ts';
import { PADDING } from './padding.ts';
import { buildScene } from './scene.ts';
import type { Tool } from './tool.ts';
import { useSize } from './use-size.ts';
import { useStage } from './use-stage.ts';

const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const NO_TOOL: Tool = {};
const FULL = (): number => 1;

export interface CanvasHandle {
  /** Fills the view with one sheet, or with all of them. */
  showSheet(index?: number): void;
  focus(): void;
}

interface Props {
  readonly job: Job;
  readonly layout: Pick<Layout, 'sheets'>;
  readonly label: string;
  /** It must give the canvas a height. */
  readonly className?: string;
  /** Only a picture: no panning, zooming or captions. */
  readonly still?: boolean;
  /** Whether parts glide to their places in a new layout. */
  readonly glide?: boolean;
  readonly tool?: Tool;
  readonly ref?: Ref<CanvasHandle>;
  /** Laid over the canvas. */
  readonly children?: ReactNode;
}

/** A group of controls that floats over the canvas. */
export function CanvasBar({ className, children }: { className: string; children: ReactNode }) {
  return (
    <div className={`card absolute flex items-center gap-0.5 p-1 print:hidden ${className}`}>{children}</div>
  );
}

export function LayoutCanvas(props: Props) {
  const {
    job,
    layout,
    label,
    className = '',
    still = false,
    glide = true,
    tool = NO_TOOL,
    ref,
    children,
  } = props;
  const host = useRef<HTMLDivElement>(null);
  const stage = useStage(host);
  const size = useSize(host);
  const aspect = size ? size.width / size.height : 1.6;
  const scene = useMemo(() => buildScene(job, layout.sheets, aspect), [job, layout.sheets, aspect]);
  const latest = useRef({ scene, tool });
  const { strength = FULL, paint, cursor = 'grab' } = tool;

  // Layout effects, since a press can come between a render and its other effects.
  useLayoutEffect(() => {
    latest.current = { scene, tool };
  });
  useLayoutEffect(() => {
    const padding = still ? PADDING.still : PADDING.live;
    if (size) stage?.present({ scene, size, padding, captions: !still, glide, strength });
  }, [stage, scene, size, still, glide, strength]);
  useLayoutEffect(() => stage?.setOverlay(paint), [stage, paint]);
  useLayoutEffect(() => {
    if (still || !stage || !host.current) return;
    const listening = new AbortController();
    followGestures(host.current, stage, () => latest.current, listening.signal);
    return () => listening.abort();
  }, [stage, still]);
  useImperativeHandle(ref, () => ({
    showSheet: (index) => stage?.fit(index),
    focus: () => host.current?.focus({ preventScroll: true }),
  }));

  const keys: Record<string, (() => void) | undefined> = {
    '+': () => stage?.zoom(ZOOM_STEP),
    '=': () => stage?.zoom(ZOOM_STEP),
    '-': () => stage?.zoom(1 / ZOOM_STEP),
    '0': () => stage?.fit(),
    ArrowLeft: () => stage?.pan(PAN_STEP, 0),
    ArrowRight: () => stage?.pan(-PAN_STEP, 0),
    ArrowUp: () => stage?.pan(0, PAN_STEP),
    ArrowDown: () => stage?.pan(0, -PAN_STEP),
  };
  function onKeyDown(event: KeyboardEvent): void {
    const own = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key];
    if (tool.key?.(event, scene)) event.preventDefault();
    else if (own) {
      event.preventDefault();
      own();
    }
  }

  const behaviour = still
    ? { role: 'img', 'aria-label': label }
    : {
        role: 'application',
        'aria-label': label,
        tabIndex: 0,
        onKeyDown,
        style: { cursor, touchAction: 'none' },
      };
  return (
    <div className={`relative overflow-hidden ${still ? '' : 'mat'} ${className}`}>
      <div
        ref={host}
        className="absolute inset-0 select-none rounded-[inherit] -outline-offset-2"
        {...behaviour}
      />
      {!still && (
        <CanvasBar className="right-3 bottom-3">
          <IconButton label="Zoom out" icon={Minus} onClick={keys['-']} />
          <IconButton label="Zoom in" icon={Plus} onClick={keys['+']} />
          <IconButton label="Show everything" icon={Maximize} onClick={keys['0']} />
        </CanvasBar>
      )}
      {children}
    </div>
  );
}
