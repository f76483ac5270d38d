// Bare numbers are mm, GHz, degrees and dB. What is undefined is null, and an infinite figure in dB is Infinity.

/** A bare number, or text with a unit: "3.2 cm", "1 1/8 in", "±3 mil". */
export type Quantity = number | string;

interface Guide<Q> {
  /** The uniform part. "auto" is the shortest length for the lag, in the design's model. With a length given, "auto"
   * may stand on the size that the optimum varies. */
  length: Q;
  /** The length of a linear taper at each end. */
  taper?: Q;
}

type Vane<Q> = Guide<Q> & ({ a: Q; b: Q } | { diameter: Q }) & {
  type: "vane";
  thickness: Q;
  /** That of the material that is named by default, or else 0. */
  lossTangent?: Q;
  /** What changes along a taper. "wedge" by default. */
  ends?: "wedge" | "point" | "notch";
};

interface Placement<Q> {
  /** The size of the phase that "auto" and designIrises aim for. 90 by default. */
  lag?: Q;
  /** A length of the feed after the stage. */
  gap?: Q;
}

export type SingleSection<Q = Quantity> = Shape<Q> & Placement<Q>;

type Shape<Q> =
  | (Guide<Q> & { type: "rectangular" | "elliptical"; a: Q; b: Q; feed?: Q })
  | { type: "iris"; a: Q; b: Q; thickness: Q; heights: Q[]; gaps: Q[] }
  | (Guide<Q> & { type: "elliptical"; diameter: Q; squeeze: Q })
  | (Guide<Q> & { type: "cutoffs"; cutoffA: Q; cutoffB: Q })
  | (Guide<Q> & { type: "faceted"; diameter: Q; depth: Q })
  | (Guide<Q> & { type: "chamfered"; side: Q; chamfer: Q })
  | (Guide<Q> & { type: "ridged"; a: Q; b: Q; ridgeWidth: Q; ridgeHeight: Q })
  | (Vane<Q> & { permittivity: Q })
  | { type: "plate"; birefringence: Q; length: Q }
  | { type: "plate"; material: string; length: Q }
  | { type: "imbalance"; phase: Q; amplitude?: Q }
  | MeasuredSection<Q>
  | IfWritten<Q, AliasedSection<Q>>;

export interface ImportOptions {
  /** The file's numbers of the ports x in, y in, x out and y out. By default the through paths are found. */
  ports?: number[];
  /** These take the place of the file's own. The last two are a table's. */
  frequencyUnit?: "Hz" | "kHz" | "MHz" | "GHz" | "THz";
  phaseUnit?: "deg" | "rad";
  amplitudeUnit?: "dB" | "ratio";
  /** −1 turns the phases over. */
  sign?: 1 | -1;
}

/** It holds the text of its files, so a saved design needs nothing else. */
export interface MeasuredSection<Q = Quantity> extends ImportOptions {
  type: "measured";
  name?: string;
  /** A four-port, a table, or the two-port for x. */
  data: string;
  nameY?: string;
  dataY?: string;
  /** What importMeasured read and assumed, in words. No call reads it. */
  assumed?: string;
  /** These add to the data's. */
  phase?: Q;
  amplitude?: Q;
}

export type Distribution<Q = Quantity> =
  | "normal" | "uniform" | "triangular" | "inspected"
  | IfWritten<Q, "gaussian" | "Gaussian" | "rectangular" | "Rectangular">;

/** From the stated size less `minus` to it plus `plus`, with a distribution and a coverage of its own. */
export interface Zone<Q = Quantity> {
  plus?: Q;
  minus?: Q;
  /** In place of those two: any text that a tolerance takes. */
  limits?: IfWritten<Q, Q>;
  distribution?: Distribution<Q>;
  coverage?: Q;
}

/** Each under the name of its number: ±Δ, text such as "+0.2/-0" or "H9", or a zone. That of the wavelength is
 * relative. A missing one is 0. A result has a bare number wherever one is enough. */
export type Tolerances<Q = Quantity> = Record<string, Q | Zone<Q>>;

/** Keys that a design may use, and that a result gives under their usual names. */
type AliasedSection<Q> =
  | (Vane<Q> & { material: string; permittivity?: Q })
  | { type: "plate"; birefringence: Q; thickness: Q }
  | { type: "plate"; material: string; thickness: Q };

/** What only a design as it is written, with text in it, may hold. */
type IfWritten<Q, T> = string extends Q ? T : never;

export type Stage<Q = Quantity> = SingleSection<Q> & { angle?: Q; tolerances?: Tolerances<Q> };

export type Section<Q = Quantity> = SingleSection<Q> | { type: "cascade"; stages: Stage<Q>[] };

export type Model = "matched" | "full-wave";

export interface Design<Q = Quantity> {
  format?: number;
  section: Section<Q>;
  /** Give this or the frequency, not both. */
  wavelength?: Q;
  frequency?: Q;
  /** From x. 45 by default. */
  inputAngle?: Q;
  tolerances?: Tolerances<Q>;
  /** A tolerance over its standard deviation. 2.6 by default. */
  coverage?: Q;
  /** "Gaussian" and "rectangular" are other names for these. */
  distribution?: Distribution<Q>;
  /** Of the normal scores of every pair in each list of tolerances' paths, from −1 to 1. 1 is one shared error. */
  correlations?: { of: string[]; value: Q }[] | null;
  /** 1 by default. */
  axialRatioLimit?: Q;
  band?: { from: Q; to: Q } | null;
  /** "matched" by default, as in the paper. Irises are always full-wave. */
  model?: Model;
  /** A metal's name, or a conductivity in S/m. Perfect by default. */
  walls?: Q;
  /** Return losses of what surrounds the part. A missing one is matched. */
  mismatch?: { load?: Q; source?: Q; crossPort?: Q } | null;
  /** A part passes only if both its return losses are at least this. */
  returnLossLimit?: Q;
}

/** A design in bare numbers, with its length worked out. Any call takes it back. */
export type UnderstoodDesign = Design<number>;

export interface Warning {
  code: "suspect-input" | "below-cutoff" | "higher-mode" | "wrong-hand" | "undersampled" | "stays-matched";
  message: string;
  /** On a higher mode: whether the part launches it. One that it does not is harmless. */
  excited?: boolean;
}

/** Equal bins, each with its share of all parts. There are none where the quantity does not vary. */
export interface Histogram {
  from: number | null;
  to: number | null;
  shares: number[];
}

export interface Percentiles<N = number> {
  p50: N;
  p95: N;
  p99: N;
}

/** In dB. */
export interface Match<N = number> {
  /** The gain of the wave along y over that of the wave along x. */
  amplitude: N;
  returnLossX: N;
  returnLossY: N;
  /** Reflection counts as loss. */
  insertionLossX: N;
  insertionLossY: N;
  /** Back along the input's E. */
  returnLoss: N;
  /** Back across it. */
  isolation: N;
}

export interface Statistics {
  /** "full-wave" where any stage's fields were solved. */
  model: Model;
  /** The part with no errors and no mismatch. */
  nominal: Match & {
    /** How far Ey lags Ex, not wrapped. */
    phase: number | null;
    ellipticity: number;
    axialRatio: number;
    crossPolar: number;
    /** Of the major axis from x, in (−90, 90]. A circle has none. */
    tilt: number | null;
    hand: "right" | "left" | "linear";
  };
  ellipticity: { mean: number; sd: number };
  axialRatio: Percentiles;
  /** The share of parts that are within the axial-ratio limit and have the nominal hand. */
  yield: number;
  /** 1 − yield, with its digits kept when it is small. */
  rejects: number;
  /** The true share of rejects is smaller, and too small to resolve. */
  rejectsIsBound: boolean;
  /** Standard errors, on the safe side, where the result comes from a sample of parts. `p95` is the axial ratio's. */
  samplingError: { meanEllipticity: number; yield: number; p95: number } | null;
  phase: { mean: number | null; sd: number | null };
  orientation: {
    /** |mean exp(2j·tilt)|: near 1 where one axis is preferred. */
    resultant2: number | null;
    /** |mean exp(4j·tilt)|: near 1 where one axis or two crossed ones are. */
    resultant4: number | null;
    meanTilt: number | null;
    /** One of the two axes of a crossed pattern, in (−45, 45]. */
    crossedAxis: number | null;
    pattern: "single" | "crossed" | "uniform";
  };
  /** The estimate of Shubarin and Gorobets. */
  classical: { meanEllipticity: number | null; meanTilt: number | null };
  warnings: Warning[];
}

export interface Analysis extends Statistics {
  design: UnderstoodDesign;
  densities: { ellipticity: Histogram; tilt: Histogram };
}

type SectionNumber =
  "a" | "b" | "cutoffA" | "cutoffB" | "diameter" | "squeeze" | "depth" | "thickness" | "permittivity" | "taper"
  | "side" | "chamfer" | "ridgeWidth" | "ridgeHeight";

/** It has each of its section's numbers. */
export interface Candidate extends Partial<Record<SectionNumber, number>> {
  length: number;
  phaseSd: number;
  /** The largest root-mean-square error in the phase across the design's band. */
  worstError: number | null;
  hasHigherMode: boolean;
  design: UnderstoodDesign;
}

export interface Optimum {
  /** The number that was varied. */
  varied: SectionNumber | null;
  /** The paper's optimum. */
  classical: Candidate | null;
  best: Candidate | null;
  /** The best with no higher mode. */
  singleMode: Candidate | null;
  /** Why there is nothing to vary, or no best. */
  reason: string | null;
}

export interface AllowOptions {
  /** A name ("b"), a path ("section.stages.0.tolerances.depth") or, by default, "all" for a common factor. */
  tolerance?: string;
  /** 0.99 by default. */
  yield?: Quantity;
}

export interface Allowance {
  limit: number | null;
  /** What is in the way, or that nothing limits the tolerance. */
  reason: string | null;
  /** With the limit applied, rounded to the safe side. */
  design: UnderstoodDesign | null;
}

export interface SimulateOptions {
  /** From 1 to 10⁹. 100,000 by default. */
  parts?: Quantity;
  /** A whole number from 0. 1 by default. */
  seed?: Quantity;
}

export interface Simulation {
  parts: number;
  ellipticity: { mean: number; standardError: number | null };
  yield: number;
  yieldStandardError: number | null;
  histograms: { ellipticity: Histogram; tilt: Histogram };
}

export interface SweepOptions {
  /** A path, such as "section.b", "tolerances.inputAngle" or "frequency". */
  parameter: string;
  from: Quantity;
  to: Quantity;
  /** From 2 to 10,000. 21 by default. */
  points?: Quantity;
}

/** A value that makes no design has an error in place of its statistics. */
export type SweepRow =
  | ({ value: number; error: null } & Statistics)
  | ({ value: number; error: { field: string; message: string } } & { [Name in keyof Statistics]?: undefined });

export interface BudgetLine {
  /** Its path. */
  tolerance: string;
  /** That, and the paths of those that move with it. None for the mismatch. */
  tolerances: string[];
  name: string;
  /** Of the variance on the Poincaré sphere. */
  share: number;
  /** The mean ellipticity and the yield with this tolerance at 0. */
  meanWithout: number;
  yieldWithout: number;
}

export interface BandStudy {
  /** The design's, or ±5% where it has none. */
  band: { from: number; to: number };
  /** The range around the design's frequency in which the nominal part passes. */
  withinLimit: { from: number; to: number } | null;
  /** The share of parts that pass across the whole band. */
  yield: number;
  /** The standard error of `yield`. */
  yieldError: number;
  warnings: Warning[];
  /** `nominal` is an axial ratio. Below cutoff there is none. */
  rows: { frequency: number; nominal: number | null; axialRatio: Percentiles<number | null>; yield: number | null }[];
}

export interface Wideband {
  design: UnderstoodDesign;
  /** The worst nominal axial ratio across the band. */
  worstBefore: number | null;
  worstAfter: number | null;
}

/** The hand is the nominal one unless it is given. */
export type Measurement =
  { phase: Quantity } | { axialRatio: Quantity; tilt: Quantity; hand?: "right" | "left" | "RHCP" | "LHCP" };

export type IsoClass = "fine" | "medium" | "coarse" | "very coarse" | "f" | "m" | "c" | "v" | `ISO 2768-${string}`;

export interface IsoDesign extends UnderstoodDesign {
  /** The sizes that the class does not cover, which keep their tolerances. It is not enumerable, so JSON omits it. */
  readonly uncovered?: { field: string; message: string }[];
}

export interface Trim {
  phase: number;
  targetPhase: number;
  /** Negative means cut. */
  change: number;
  /** After the change. */
  length: number;
  axialRatioBefore: number;
  axialRatioAfter: number;
}

export interface MatchStudy {
  /** The design's, or ±5% where it has none. */
  band: { from: number; to: number };
  /** Below cutoff all but the frequency are null. */
  rows: {
    frequency: number;
    nominal: Match<number | null>;
    /** 5% of the parts have less of each figure, and 5% more than `high`. */
    low: Match<number | null>;
    high: Match<number | null>;
    phase: number | null;
    /** Of the same sizes in the matched model, which irises do not have. */
    phaseWithoutEnds: number | null;
  }[];
}

export interface ScatterOptions {
  /** Frequencies. By default the ends of the design's band, or ±5%. */
  from?: Quantity;
  to?: Quantity;
  /** From 1 to 10,001. 101 by default. */
  points?: number;
}

/** The ports are x in, y in, x out and y out. */
export interface Network {
  ports: 4;
  frequencies: number[];
  /** By point, row and column. */
  s: [re: number, im: number][][][];
}

/** Any design of irises will do. What designIrises sets may be missing. */
export type IrisBrief = Omit<Design, "section"> & { section: { type: "iris"; thickness: Quantity; lag?: Quantity } };

export interface IrisDesign {
  design: UnderstoodDesign;
  /** Of the nominal part across the band, in dB. */
  worstAxialRatio: number;
  worstReturnLoss: number;
}

export interface Centring {
  now: { meanEllipticity: number; yield: number };
  centred: { meanEllipticity: number; yield: number };
  /** With the new sizes and the same zones. Null where none would do better. */
  design: UnderstoodDesign | null;
}

export type FileContent = Uint8Array | ArrayBuffer | string;

export interface SectionKind {
  id: string;
  title: string;
  /** Each of its numbers, with the unit that it has when bare: "mm", "°", "dB" or "". */
  units: Record<string, string>;
  /** One that works. */
  design: Design;
}

export interface Example {
  id: string;
  title: string;
  notice: string;
  design: Design;
}

/** Every call is synchronous, takes and returns plain data, and throws a DesignError for bad input. */
export interface Phasing {
  /** The exact statistics of the output polarization. */
  analyze(design: Design): Analysis;
  /** The dimensions with the least phase spread. */
  optimize(design: Design): Optimum;
  /** The widest tolerance that gives a yield. */
  allow(design: Design, options?: AllowOptions): Allowance;
  /** A seeded Monte Carlo production run. */
  simulate(design: Design, options?: SimulateOptions): Simulation;
  /** The statistics at evenly spaced values of one number. */
  sweep(design: Design, options: SweepOptions): SweepRow[];
  /** Each tolerance's share of the spread, the largest first. */
  budget(design: Design): BudgetLine[];
  /** The section, as built, across a band. */
  band(design: Design): BandStudy;
  /** A half-wave and a quarter-wave stage of this section, optimised for its band. */
  wideband(design: Design): Wideband;
  /** How much to cut from a built part, or add to it. */
  trim(design: Design, measurement: Measurement): Trim;
  /** The design with the general tolerances of ISO 2768-1, "medium" by default. */
  isoTolerances(design: Design, options?: { class?: IsoClass }): IsoDesign;
  /** Return loss, isolation, insertion loss and phase across the band. */
  match(design: Design): MatchStudy;
  /** The S-parameters of the nominal part. */
  scatter(design: Design, options?: ScatterOptions): Network;
  /** The same as the text of a Touchstone file, to be named *.s4p. */
  touchstone(design: Design, options?: ScatterOptions): string;
  /** The square side, heights and gaps for the design's band. `irises` is 1 to 24: by default as now, or 6. */
  designIrises(design: Design | IrisBrief, options?: { irises?: number }): IrisDesign;
  /** What zones that are off centre cost, and the sizes that centre the parts on circular. */
  centre(design: Design): Centring;
  /** The S-parameters of a file with any number of ports, in GHz and not renormalised. */
  readTouchstone(bytes: FileContent, options?: { name?: string }): Omit<Network, "ports"> & { ports: number };
  /** A section from one four-port, two two-ports with that for x first, or a table. */
  importMeasured(files: { name?: string; bytes: FileContent }[], options?: ImportOptions): MeasuredSection<number>;
  /** The types of section, in the order of the page's menu. */
  types(): SectionKind[];
  /** Designs to start from. The paper's comes first. */
  examples(): Example[];
}

export class DesignError extends Error {
  constructor(field: string, message: string);
  /** The path at fault ("section.b"), the option's name, or "design" or "options" for the whole argument. */
  field: string;
}

export function load(): Promise<Phasing>;

/** Reads a design file in UTF-8, UTF-16 or a legacy code page. The calls check its values. */
export function parseDesign(content: Uint8Array | ArrayBuffer | string): Design;

export {};
