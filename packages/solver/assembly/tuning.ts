// The kernel's tuning, which it imports when it is created. src/engine/tuning.ts holds and explains the values.

export declare namespace loss {
  const floor: f32;
  const sizePower: f32;
  const twinDistance: f32;
  const twinTurns: f64;
}

export declare namespace weights {
  const leastGrowth: f64;
  const mostGrowth: f64;
  const decay: f32;
}

export declare namespace move {
  const nearbySamples: i32;
  const turnsInPlace: i32;
  const anglesInPlace: i32;
  const gaps: i32;
  const partsToATile: i32;
  const mostTiles: i32;
  const rivals: i32;
  const hopeless: f64;
  const samePlace: f64;
  const coarseReach: f64;
  const coarseStep: f64;
  const fineReach: f64;
  const fineStep: f64;
}

export declare namespace exchange {
  const draws: i32;
  const mostUnlike: f32;
  const hopeless: f64;
  const lastStep: f64;
}

export declare namespace raster {
  const cellsToAPart: f64;
  const partShade: f64;
  const flawShade: i32;
  const pastEnd: i32;
  const pastSide: i32;
}

export declare namespace settling {
  const mostRounds: i32;
  const firstStep: f32;
  const afterSuccess: f32;
  const afterFailure: f32;
  const swing: f32;
  const swingGain: f32;
  const hope: f32;
}

export declare namespace descent {
  const mostRounds: i32;
  const afterSuccess: f64;
  const afterFailure: f64;
  const hope: f64;
}

export declare namespace insertion {
  const angles: i32;
  const coarseFirst: f64;
  const coarseLast: f64;
  const fineFirst: f64;
  const fineLast: f64;
}

export declare namespace relaxation {
  const damping: f32;
}
