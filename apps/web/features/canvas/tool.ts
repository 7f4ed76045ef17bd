import type { Point } from '@offcut/geometry';
import type { KeyboardEvent } from 'react';
import type { Brush } from './brush.ts';
import type { Strength } from './paint-still.ts';
import type { Scene } from './scene.ts';

/** Where the pointer is. */
export interface Pointing {
  readonly scene: Scene;
  /** In the scene's millimetres. */
  readonly at: Point;
  readonly pixel: Point;
  /** How far, in millimetres, the pointer may miss what it means. */
  readonly slack: number;
  readonly shift: boolean;
}

export interface Drag {
  move(pointing: Pointing): void;
  drop(pointing: Pointing): void;
  cancel(): void;
}

/** What the canvas does and shows besides panning and zooming. */
export interface Tool {
  /** Undefined when the pointer leaves. */
  hover?(pointing: Pointing | undefined): void;
  tap?(pointing: Pointing): void;
  /** Is given the point where the drag began. Without a result, the drag pans. */
  drag?(pointing: Pointing): Drag | undefined;
  /** True if it has used the key. */
  key?(event: KeyboardEvent, scene: Scene): boolean;
  /** Draws over the scene, for every frame. */
  paint?(brush: Brush): void;
  /** A new function redraws every part, so keep it the same while it means the same. */
  readonly strength?: Strength;
  readonly cursor?: string;
}
