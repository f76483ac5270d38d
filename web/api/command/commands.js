// What each command takes and how it shows its result. The help is written from this table.
import { sweepCsv } from "./csv.js";
import * as summary from "./summary.js";

/**
 * @typedef {object} Command
 * @property {string} about
 * @property {"FILE" | "[NAME]" | ""} operand
 * @property {Record<string, [placeholder: string, about: string]>} options Under their names in the API.
 * @property {keyof import("phasing-section").Phasing} [call]
 * @property {(result: any, options: Record<string, number | string>, units: summary.Units) => string} [show] JSON where there is none.
 * @property {keyof import("phasing-section").Phasing} [textCall] Gives the text itself, in place of `call` and `show`.
 */

/** @type {(call: Command["call"], about: string, show: Command["show"], options?: Command["options"]) => Command} */
const onFile = (call, about, show, options = {}) => ({ call, about, show, options, operand: "FILE" });

/** @type {Record<string, Command>} */
export const COMMANDS = {
  serve: {
    about: "Serve the calculator, to this computer or to a room",
    operand: "",
    options: {
      port: ["N", "8985 by default, or a free one if that is taken"],
      host: ["ADDRESS", "127.0.0.1 by default; 0.0.0.0 lets anyone on your network open it"],
    },
  },
  examples: {
    about: "List the examples, or print one's design",
    operand: "[NAME]",
    options: {},
    show: summary.examples,
  },
  import: {
    about: "Print a design for a Touchstone file or a table of phase and amplitude",
    operand: "FILE",
    options: {
      frequency: ["VALUE", "the design's, with or without a unit"],
      y: ["FILE", "the two-port for y, where the first file is that for x"],
      ports: ["A,B,C,D", "the file's x in, y in, x out and y out; found from the data by default"],
      frequencyUnit: ["UNIT", "in place of the file's own"],
      phaseUnit: ["UNIT", "of a table: deg or rad"],
      amplitudeUnit: ["UNIT", "of a table: dB or ratio"],
      sign: ["N", "-1 turns the phases over"],
    },
  },
  analyze: onFile("analyze", "Ellipticity, axial ratio, yield and orientation", summary.analysis),
  optimize: onFile("optimize", "The dimensions with the least phase spread", summary.optimum),
  budget: onFile("budget", "Each tolerance's share of the spread", summary.budget),
  centre: onFile("centre", "What zones that are off centre cost, and the sizes that centre them", summary.centring),
  allow: onFile("allow", "The widest tolerance that gives a yield", summary.allowance, {
    tolerance: ["NAME", "such as b or inputAngle; by default all, for a common factor"],
    yield: ["SHARE", "such as 0.95 or 95%; 0.99 by default"],
  }),
  simulate: onFile("simulate", "A seeded Monte Carlo production run", summary.simulation, {
    parts: ["N", "100000 by default"],
    seed: ["N", "1 by default"],
  }),
  sweep: onFile("sweep", "The results as one number varies, in CSV", sweepCsv, {
    parameter: ["PATH", "such as section.b or frequency"],
    from: ["VALUE", "the first value, with or without a unit"],
    to: ["VALUE", "the last value"],
    points: ["N", "21 by default"],
  }),
  band: onFile("band", "The axial ratio across the design's band", summary.band),
  wideband: onFile("wideband", "A two-stage version of the section for its band", summary.wideband),
  trim: onFile("trim", "How much to cut from a built part, or add", summary.trim, {
    phase: ["ANGLE", "as measured; or else give the next two"],
    axialRatio: ["RATIO", "as measured, such as 0.8 dB or 1.1:1"],
    tilt: ["ANGLE", "of the major axis from x"],
    hand: ["HAND", "right (RHCP) or left (LHCP); the nominal one by default"],
  }),
  match: onFile("match", "Return loss, isolation and insertion loss across the band", summary.match),
  scatter: {
    ...onFile("scatter", "The S-parameters, as Touchstone for a file named *.s4p", undefined, {
      from: ["VALUE", "the first frequency; the band's by default"],
      to: ["VALUE", "the last frequency"],
      points: ["N", "101 by default"],
    }),
    textCall: "touchstone",
  },
  "design-irises": onFile("designIrises", "Print the design with irises for its band", summary.irisDesign, {
    irises: ["N", "1 to 24; by default as many as it has, or 6"],
  }),
  "iso-tolerances": onFile("isoTolerances", "Print the design with the tolerances of ISO 2768-1", undefined, {
    class: ["CLASS", "f, m, c or v, or fine, medium, coarse; medium by default"],
  }),
};

/** @param {string} option */
export const flagOf = (option) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** @param {string} name Any but a command's gives the help for them all. */
export function helpFor(name) {
  const names = Object.hasOwn(COMMANDS, name) ? [name] : Object.keys(COMMANDS);
  const rows = names.flatMap((name) => {
    const { about, operand, options } = COMMANDS[name];
    const flags = Object.entries(options).map(([option, [value, about]]) => [`    ${flagOf(option)} ${value}`, about]);
    return [[`  ${name} ${operand}`, about], ...flags];
  });
  return [
    "Usage: phasing-section COMMAND [OPTIONS]",
    summary.table(rows),
    summary.table([["  --json", "Print the whole result, as the JavaScript API gives it"], ["  --help, --version"]]),
    "FILE is a design in JSON, or the data for import, or - for standard input. Bare numbers are mm, GHz, degrees and dB.\n" +
      "To start: phasing-section examples paper > design.json",
  ].join("\n\n");
}
