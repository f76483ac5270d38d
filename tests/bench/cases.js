// What the benchmark of speed times. A cost is in NumPy's parts, and `most` is its target.
import { load } from "phasing-section";

export const phasing = await load();
const examples = Object.fromEntries(phasing.examples().map(({ id, design }) => [id, design]));
export const paper = examples.paper;

// With the paper's tolerances on the length, the source and the angle.
function inPlaceOfPaper(section, tolerances) {
  const { length, inputAngle, wavelength } = paper.tolerances;
  return {
    ...paper,
    section: { ...section, length: "auto" },
    tolerances: { length, inputAngle, wavelength, ...tolerances },
  };
}

const sides = { a: 0.08, b: 0.08 };
const guides = {
  rectangular: paper,
  cutoffs: inPlaceOfPaper({ type: "cutoffs", cutoffA: 57.6, cutoffB: 37.86 }, { cutoffA: 0.16, cutoffB: 0.16 }),
  elliptical: inPlaceOfPaper({ type: "elliptical", a: 24, b: 21 }, sides),
  squeezed: inPlaceOfPaper({ type: "elliptical", diameter: 22, squeeze: 1.5 }, { diameter: 0.05, squeeze: 0.1 }),
  faceted: inPlaceOfPaper({ type: "faceted", diameter: 23, depth: 1.2 }, { diameter: 0.05, depth: 0.03 }),
  chamfers: inPlaceOfPaper({ type: "chamfered", side: 21, chamfer: 7 }, { side: 0.05, chamfer: 0.05 }),
  ridged: inPlaceOfPaper({ type: "ridged", a: 21, b: 21, ridgeWidth: 3, ridgeHeight: 2 }, { ...sides, ridgeHeight: 0.05 }),
  vane: inPlaceOfPaper(
    { type: "vane", a: 19, b: 19, thickness: 2, permittivity: 2.55 },
    { ...sides, thickness: 0.05, permittivity: 0.04 },
  ),
};
const { carma, "ku-irises": sixIrises, ...singleExamples } = examples;
const singles = {
  ...singleExamples,
  ...guides,
  ...Object.fromEntries(
    Object.entries(guides).map(([name, design]) => [`${name}, tapered`, { ...design, section: { ...design.section, taper: 5 } }]),
  ),
};
delete singles.rectangular;

const eightIrises = {
  section: {
    type: "iris",
    a: 66.45,
    b: 66.45,
    thickness: 3,
    heights: [4.09, 6.79, 7.33, 7.28, 7.28, 7.33, 6.79, 4.09],
    gaps: [20.33, 18.72, 17.75, 18.1, 17.75, 18.72, 20.33],
  },
  frequency: 3.8,
  tolerances: { a: 0.05, b: 0.05, heights: 0.05, gaps: 0.1, thickness: 0.05, inputAngle: 1 },
  axialRatioLimit: 0.3,
};
const card = (changes) => ({
  section: { type: "vane", diameter: 20, thickness: 2, permittivity: 2.05, length: 62, ...changes },
  frequency: 10.368,
  tolerances: { diameter: 0.1, thickness: 0.1, permittivity: 0.04, inputAngle: 1 },
});
const notched = card({ length: 45, taper: 20, ends: "notch" });
const uniform = (design) => ({ ...design, distribution: "uniform" });
const withEnds = (design) => ({ ...design, model: "full-wave" });
const mismatched = { ...withEnds(paper), mismatch: { load: 20 } };

const simulation = (name, design, most, parts = 2 ** 20) => ({
  name,
  most,
  per: parts,
  call: () => phasing.simulate(design, { parts, seed: 1 }),
});
const analysis = (name, design, most) => ({ name, most, call: () => phasing.analyze(design) });

// Each call takes a new frequency, so that nothing that was solved before can serve.
let fresh = 0;
function firstAnalysis(name, design, most) {
  const key = "frequency" in design ? "frequency" : "wavelength";
  return { name, most, call: () => phasing.analyze({ ...design, [key]: design[key] * (1 + 1e-5 * ++fresh) }) };
}

const eachSingle = (make) => Object.entries(singles).map(([name, design]) => make(name, design));

export const GROUPS = {
  simulate: {
    title: "One part of simulate, with histograms",
    rounds: 30,
    cases: [
      ...eachSingle((name, design) => simulation(name, design, name === "paper" ? 0.12 : 0.25)),
      simulation("paper, uniform errors", uniform(paper), 0.25),
      simulation("carma", carma, 0.5),
      simulation("ku-irises", sixIrises, 4, 2 ** 17),
      simulation("eight irises", eightIrises, 4, 2 ** 17),
      simulation("paper, full-wave, mismatched", mismatched, undefined, 2 ** 15),
    ],
  },
  analyze: {
    title: "analyze, with its fields already solved",
    rounds: 24,
    cases: [
      ...eachSingle((name, design) => analysis(name, design)),
      ...eachSingle((name, design) => analysis(`${name}, uniform errors`, uniform(design), 1e5)),
      analysis("carma", carma, 2e5),
      analysis("carma, uniform errors", uniform(carma), 4e5),
      analysis("ku-irises", sixIrises),
    ],
  },
  solve: {
    title: "The first analyze, which solves the fields",
    rounds: 3,
    holdsFirstRound: true,
    cases: [
      firstAnalysis("square ends", withEnds(paper), 2e6),
      firstAnalysis("eight irises", eightIrises, 6e6),
      firstAnalysis("10 mm tapers", withEnds({ ...paper, section: { ...paper.section, taper: 10 } })),
      firstAnalysis("chamfers", withEnds(examples.chamfered)),
      firstAnalysis("squeezed tube", withEnds(examples["squeezed-tube"])),
      firstAnalysis("card, matched", card(), 3e6),
      firstAnalysis("notched card, matched", notched),
      firstAnalysis("card", withEnds(card()), 25e6),
      firstAnalysis("notched card", withEnds(notched), 60e6),
      { name: "designIrises, six", most: 100e6, call: () => phasing.designIrises(sixIrises) },
    ],
  },
};
