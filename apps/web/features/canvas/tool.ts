import type { Point } from '@offcut/geometry';
import type { KeyboardEvent } from 'react';
import type { Brush } from './brush.ts';
import type { Strength } from './paint-still.ts';
import type { Scene } from './scene.ts';

/** Where the pointer is. */
export interface Pointing<Shown = Scene> {
  readonly scene: Shown;
  /** In the scene's millimetres. */
  readonly at: Point;
  readonly pixel: Point;
  /** How far, in millimetres, the pointer may miss what it means. */
  readonly slack: number;
  readonly shift: boolean;
}

export interface Drag<Shown = Scene> {
  move(pointing: Pointing<Shown>): void;
  drop(pointing: Pointing<Shown>): void;
  cancel(): void;
}

/** What the canvas does and shows besides panning and zooming. */
export interface Tool<Shown = Scene> {
  /** Undefined when the pointer leaves. */
  hover?(pointing: Pointing<Shown> | undefined): void;
  tap?(pointing: Pointing<Shown>): void;
  /** Is given the point where the drag began. Without a result, the drag pans. */
  drag?(pointing: Pointing<Shown>): Drag<Shown> | undefined;
  /** True if it has used the key. */
  key?(event: KeyboardEvent, scene: Shown): boolean;
  /** Draws over the scene, for every frame. */
  paint?(brush: Brush): void;
  /** A new function redraws every part, so keep it the same while it means the same. */
  readonly strength?: Strength;
  readonly cursor?: string;
}
