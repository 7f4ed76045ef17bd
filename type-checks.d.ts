// Makes Degrees and Radians different types in this repository. See packages/geometry/src/types.ts.
interface OffcutTypeChecks {
  angleUnits: true;
}
