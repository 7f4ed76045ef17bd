import type { CollisionShape } from '../../problem/shapes/collision-shape.ts';
import type { Tuning } from '../tuning.ts';
import { defineKind } from './define.ts';
import { type Address, createKernel, type Kernel } from './kernel.ts';

/** A kernel and the shapes that it has been given. Building a world in it ends the one before. */
export class Workbench {
  private readonly kinds = new Map<CollisionShape, Address>();
  private made: Kernel | undefined;
  private afterKinds: Address | undefined;

  constructor(private readonly tuning: Tuning) {}

  get kernel(): Kernel {
    this.made ??= createKernel(this.tuning);
    return this.made;
  }

  /** Clears the last world, and returns the kernel's kind for each shape. */
  prepare(shapes: readonly CollisionShape[]): Address[] {
    this.kernel.releaseTo(this.afterKinds ?? this.kernel.memoryMark());
    const kinds = shapes.map((shape) => {
      const kind = this.kinds.get(shape) ?? defineKind(this.kernel, shape);
      this.kinds.set(shape, kind);
      return kind;
    });
    this.afterKinds = this.kernel.memoryMark();
    return kinds;
  }
}
