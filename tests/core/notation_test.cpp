#include "core/design/notation.h"

#include <gtest/gtest.h>

#include <initializer_list>

#include "core/base/format.h"
#include "core/design/editing.h"
#include "core/design/materials.h"
#include "core/design/quantity.h"
#include "core/statistics/monte_carlo.h"
#include "core/synthesis/iso_tolerances.h"
#include "core/synthesis/sweep.h"
#include "core/synthesis/trim.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

using Spellings = std::initializer_list<const char*>;

Document hybrid() { return {{"section.type", "imbalance"}, {"section.phase", 90.0}}; }
Document paper() { return paperWith({}); }

Document vane() {
  return documentFrom(
      "section.type=vane&section.a=15&section.b=15&section.thickness=1.5&section.length=auto&frequency=12.2");
}

Document with(Document document, const std::string& path, const char* text) {
  if (path == "frequency") document.erase("wavelength");
  document.set(path, text);
  return document;
}

void expectRead(const Document& base, const std::string& path, double expected, Spellings spellings) {
  for (const char* text : spellings) {
    const Reading reading = read(with(base, path, text));
    const Value* value = reading.understood.find(path);
    ASSERT_NE(value, nullptr) << text << ": " << said(reading.problems.front());
    EXPECT_NEAR(std::get<double>(*value), expected, 1e-7 * std::abs(expected)) << text;
  }
}

void expectRefused(const Document& base, const std::string& path, const std::string& advice, Spellings spellings) {
  for (const char* text : spellings) {
    const std::string verdict = verdictOn(with(base, path, text));
    EXPECT_TRUE(verdict.starts_with(path + ": ") && holds(verdict, advice)) << text << ": " << verdict;
  }
}

TEST(Notation, TakesALimitInAnyOfItsTerms) {
  const std::string limit = "axialRatioLimit";
  expectRead(hybrid(), limit, 1,
             {"<1", "< 1 dB", "≤ 1 dB", "<=1dB", "1 dB max", "1 dB Max.", "max. 1 dB", "AR < 1 dB", "AR = 1 dB",
              "не более 1 дБ", "не більше 1 дБ", "1 dB or less", "⩽1"});
  expectRead(hybrid(), limit, 6.0205999,
             {"2:1", "2 : 1", "1:2", "≤ 2,0:1", "2x", "ratio 2", "ellipticity ≥ 0.5", "КЭ 0,5"});
  // A crossed voltage of 0.1 gives axes of 1.1 and 0.9.
  expectRead(hybrid(), limit, 1.7430035,
             {"20 dB XPD", "XPD 20 dB", "XPD > 20 dB", "≥20 dB xpd", "XPD 20 dB min", "-20 dB cross-pol",
              "cross-polarization < −20 dB", "КПР не менее 20 дБ"});
  expectRefused(hybrid(), limit, "1.06:1, 30 dB XPD",
                {"> 1 dB", "XPD < 20 dB", "0 dB XPD", "XPD", "1:0", "1:2:3", "1 mm", "ellipticity < 0.5", "<", ""});
}

TEST(Notation, TakesPhasesInWavesAndInPi) {
  expectRead(hybrid(), "section.phase", 90,
             {"λ/4", "Λ / 4", "lambda/4", "0.25λ", "0,25 waves", "1/4 wave", "¼ λ", "quarter-wave", "Quarter wave",
              "четверть волны", "π/2", "PI/2", "0.5π", "0.5*pi", "π/2 rad", "1/2 π", "2×π/4"});
  expectRead(hybrid(), "section.phase", -270, {"-3λ/4", "−3π/2", "- 3 * pi / 2", "-0.75 wave"});
  expectRead(hybrid(), "tolerances.phase", 1.2, {"λ/300", "±λ/300", "< λ/300", "π/150", "1.2° max", "≤ ±1°12′"});
  expectRead(hybrid(), "inputAngle", 45, {"π/4", "0.25 pi"});
  expectRefused(hybrid(), "inputAngle", "45°", {"λ/8"});
  expectRefused(hybrid(), "section.phase", "λ", {"λ/0", "λ/4/2", "2 π 3", "1π200", "π2", "ππ", "spin", "λ/"});
  expectRefused(hybrid(), "tolerances.phase", "λ/300", {"-λ/300"});
}

TEST(Notation, TakesTheSignsOfDrawingsAndDataSheets) {
  expectRead(paper(), "wavelength", 0.0005893,
             {"5893 Å", "5893\u212B", "5893 A", "5893 angstroms", "5893 ангстрем", "5893×10^-10 m", "5893 x 10^(-10) m",
              "5.893·10⁻⁷ м", "5893×10⁻¹⁰ m", "5.893*10**-4", "5,893 х 10-4", "0.5893µ"});
  expectRead(paper(), "tolerances.wavelength", 1e-4, {"10^-4", "10⁻⁴", "< 100 ppm", "1×10⁻⁴"});
  expectRead(paper(), "section.a", 26, {"Ø26", "⌀ 26 mm", "ø2,6 см", "Ф26", "26 mm dia.", "26 mm ID", "dia 26"});
  expectRead(paper(), "frequency", 10.368, {"10.368G", "10.368 g", "10368M", "10368 Mc/s", "10368000k", "0.010368T"});
  expectRead(paper(), "tolerances.a", 0.1,
             {"+0.1/-0.1", "+0.1 -0.1 mm", "-0,1 / +0,1", "+100/−100 µm", "+0.1mm/-0.1mm", "+1e-1/-1e-1", "<0.1",
              "0.1 mm max", "max .1", "within ±0.1"});
  expectRefused(paper(), "section.a", "is a limit", {"< 28.8", "28.8 max"});
  expectRefused(paper(), "section.a", "not a number", {"28×10", "28×10^", "2×10^(1", "×10^2"});
}

TEST(Notation, ASignAloneLeavesANumberBare) {
  // So the page reads these in inches where it shows inches.
  for (const char* text : {"Ø1.02", "<0.003", "0.003 max", "+0.003/-0.003", "3×10⁻³"}) {
    EXPECT_TRUE(isBareNumber(text)) << text;
    EXPECT_NEAR(*readTolerance(std::string(text) + " in", Kind::length, 1),
                25.4 * *readTolerance(text, Kind::length, 1), 1e-12);
  }
}

TEST(Notation, TakesEitherOfWavelengthAndFrequencyForTheOther) {
  expectRead(paper(), "frequency", 10, {"29.9792458 mm", "2,99792458 см", "0.0299792458 m"});
  expectRead(paper(), "wavelength", 29.9792458, {"10 GHz", "10000 МГц", "10G"});
  EXPECT_NEAR(wavelengthIn({{"frequency", "3.2 cm"}}), 32, 1e-12);
  expectRefused(paper(), "frequency", "too small", {"0 mm", "-3 cm"});
}

TEST(Notation, TakesACoverageAsSigmasOrAsAShare) {
  expectRead(hybrid(), "coverage", 3, {"3σ", "±3 Σ", "3 sigma", "3-sigma", "k=3", "K = 3", "3 сигмы", "3 SD"});
  expectRead(hybrid(), "coverage", 1.959963985, {"95%", "95 % confidence", "P=95%"});
  expectRefused(hybrid(), "coverage", "3σ, k=2, 95%", {"100%", "0%", "sigma", "3 mm"});
}

TEST(Notation, KnowsTheUsualNames) {
  for (const char* name : {"Gaussian", "normal distribution", "нормальное", "Гаусс"}) {
    EXPECT_EQ(distributionNamed(name), Distribution::normal) << name;
  }
  for (const char* name : {"Rectangular", "рівномірний"}) EXPECT_EQ(distributionNamed(name), Distribution::uniform);
  for (const char* name : {"RHCP", "r", "Right-hand", "right handed", "правая"})
    EXPECT_EQ(handNamed(name), Hand::right);
  for (const char* name : {"lhcp", "LCP", "Left", "ліва"}) EXPECT_EQ(handNamed(name), Hand::left) << name;
  for (const char* name : {"", "linear", "lognormal"}) EXPECT_FALSE(handNamed(name) || distributionNamed(name)) << name;
  for (const char* name : {"m", "Medium", "ISO 2768-mK", "DIN ISO 2768-1 m"}) {
    EXPECT_EQ(isoClassNamed(name), IsoClass::medium) << name;
  }
  EXPECT_EQ(isoClassNamed("very coarse"), IsoClass::veryCoarse);
  EXPECT_FALSE(isoClassNamed("ISO 2768"));
}

TEST(Notation, ReadsACountWithItsThousands) {
  for (const char* text : {"100,000", "100 000", "1e5", "100k", "0.1M", "10^5"})
    EXPECT_EQ(*readCount(text), 1e5) << text;
  EXPECT_FALSE(readCount("many"));
  EXPECT_EQ(*readYield("≥ 99%"), 0.99);
  EXPECT_FALSE(readYield("< 99%"));
}

TEST(Notation, AShareOfAGainIsOneOfTheVoltage) {
  for (const char* gain : {"0", "-3"}) {
    expectRead(with(hybrid(), "section.amplitude", gain), "tolerances.amplitude", 6.0205999, {"100%"});
  }
  // The axial ratio of a hybrid in quadrature is its imbalance, so 0.3 dB is 0.3/0.63625 of 2.6 sigmas.
  const Design design =
      designFrom("section.type=imbalance&section.phase=90&tolerances.amplitude=7.6%&axialRatioLimit=0.3");
  EXPECT_NEAR(exact(design).rejects, beyond(2.6 * 0.3 / 0.6362454), 1e-4);
}

TEST(Notation, ARefusalsExamplesAreTakenByThatField) {
  for (const SectionType* type : sectionTypes()) {
    Document document = {{"frequency", 9.37}};
    changeType(document, "section", *type);
    for (const Field& field : fieldsOf(document).all()) {
      for (const std::string& path : {field.path, field.tolerancePath}) {
        if (path.empty() || path == "section.permittivity") continue;
        std::string message;
        for (const Problem& problem : read(with(document, path, "?")).problems) {
          if (problem.field == path) message = problem.message.render();
        }
        const size_t start = message.find("example: ");
        ASSERT_NE(start, std::string::npos) << path << ": " << message;
        const std::string example =
            message.substr(start + 9, std::min(message.find(", ", start), message.size() - 1) - start - 9);
        EXPECT_TRUE(path == field.path ? readValueOf(*field.parameter, example) : readToleranceOf(field, example, 1))
            << path << ": " << example;
      }
    }
  }
  expectRefused(paper(), "frequency", "10.368 GHz", {"fast"});
}

TEST(Notation, SaysWhatAStandardGuideOrAPipeMeasures) {
  expectRefused(paper(), "section.a", "22.86 × 10.16", {"WR-90", "wr90", "WG16", "R100", "WR 90 waveguide"});
  expectRefused(paper(), "frequency", "8.2 to 12.4 GHz", {"WR-90"});
  expectRefused(paper(), "section.type", "22.86", {"WR-90"});
  expectRefused(paper(), "section.a", "wide side", {"WR-650"});
  expectRefused(paper(), "section.a", "20.599 (M)", {"3/4 in copper pipe", "¾\" type M"});
  expectRefused(paper(), "section.a", "20.2 (22×0.9)", {"22mm copper pipe", "22 mm OD", "труба 22"});
  expectRefused(paper(), "section.a", "inner diameter of 20.", {"22x1", "22 × 1 mm tube", "Ø22х1"});
  expectRefused(paper(), "section.a", "less two walls", {"3/4 in PVC pipe", "35 mm pipe"});
}

TEST(Notation, OffersAKeyOnlyWhenItIsNear) {
  for (const auto& [key, nearest] : {std::pair{"freq", "frequency"},
                                     {"f0", "frequency"},
                                     {"freq_GHz", "frequency"},
                                     {"lambda", "wavelength"},
                                     {"section.er", "section.permittivity"},
                                     {"eps_r", "section.permittivity"},
                                     {"section.width", "section.a"},
                                     {"tolerances.len", "tolerances.length"},
                                     {"AR", "axialRatioLimit"},
                                     {"axial_ratio", "axialRatioLimit"},
                                     {"band.start", "band.from"},
                                     {"tol", "tolerances"}}) {
    expectRefused(vane(), key, "The nearest is " + std::string(nearest) + ".", {"1"});
  }
  expectRefused(paper(), "section.c", "Use one of: type, a, b, length, taper, feed, gap, lag.", {"1"});
  expectRefused(paper(), "comment", "Use one of: format, section,", {"mine"});
}

TEST(Materials, AreKnownByTheirNames) {
  expectRead(vane(), "section.permittivity", 2.05, {"PTFE", "Teflon®", "фторопласт-4"});
  expectRead(vane(), "section.permittivity", 2.2, {"RT/duroid 5880", "rt-duroid5880"});
  expectRefused(vane(), "section.permittivity", "Rexolite 1422", {"wood", "quartz"});
  expectRefused(vane(), "section.material", "Rexolite 1422", {"wood"});
  const Document named = with(vane(), "section.material", "fr4");
  EXPECT_EQ(designOf(named)->stages[0].values[3], 4.4);
  EXPECT_EQ(designOf(with(named, "section.permittivity", "4.2"))->stages[0].values[3], 4.2);
  EXPECT_EQ(conductivityOf(" Aluminum"), 2.5e7);
  EXPECT_EQ(conductivityOf("Латунь"), 1.5e7);
  EXPECT_FALSE(conductivityOf(""));
}

TEST(Materials, ACrystalFollowsTheWavelength) {
  // From a separate NumPy model.
  const Design quartz =
      designFrom("section.type=plate&section.material=Quartz&section.length=0.995137&wavelength=0.635 um");
  EXPECT_NEAR(nominalOf(quartz).phase, 5101.44508, 0.001);
  EXPECT_EQ(*designOf(documentOf(quartz)), quartz);
  EXPECT_NEAR(
      nominalOf(designFrom("section.type=plate&section.birefringence=сапфир&section.thickness=0.5&wavelength=1.55 um"))
          .phase,
      -905.822597, 0.001);
  // The textbook figures at the sodium line.
  for (const auto& [name, birefringence] : {std::pair{"calcite", -0.172}, {"MgF2", 0.0118}, {"quartz", 0.0091}}) {
    EXPECT_NEAR(crystalPlateNamed(name)->retardance({589.3e-6}, 589.3e-6).phase / (2 * kPi), birefringence, 5e-4);
  }
  Document document = documentFrom("section.type=plate&section.material=sapphire&section.length=auto&frequency=100");
  EXPECT_NEAR(designOf(document)->stages[0].values[0], 2.99792458 / 4 / 0.339, 1e-9);
  expectRefused(document, "section.material", "no data", {"calcite"});
  expectRefused(document, "section.material", "quartz, MgF2", {"glass"});
  expectRefused(with(document, "band.from", "90"), "band.to", "no data", {"2 THz"});
  EXPECT_TRUE(holds(verdictOn(with(document, "section.birefringence", "0.3")), "not both"));
  changeCrystal(document, "section", "");
  EXPECT_EQ(document.text("section.birefringence"), "0.339");
}

TEST(Aliases, APlateHasAThickness) {
  const Document plate =
      documentFrom("section.type=plate&section.birefringence=0.25&section.thickness=32&wavelength=32");
  EXPECT_NEAR(nominalOf(*designOf(plate)).phase, 90, 1e-9);
  EXPECT_EQ(designOf(with(plate, "tolerances.thickness", "1%"))->stages[0].tolerances[1], 0.32);
  expectRefused(plate, "section.thickness", "too small", {"-1"});
  EXPECT_TRUE(holds(verdictOn(with(plate, "section.length", "3")), "not both"));
  EXPECT_NEAR((*sweep(plate, {"section.thickness", 16.0, 64.0, 2}, Effort::draft).finish())[1].analysis->nominal.phase,
              180, 1e-9);
  Document cascade = with(plate, "tolerances.thickness", "0.1");
  makeCascade(cascade);
  EXPECT_EQ(designOf(cascade)->stages[0].tolerances[1], 0.1);
}

TEST(Reader, LetsTwoTapersMeet) {
  const std::string tube =
      "section.type=elliptical&section.diameter=26&section.squeeze=2&frequency=8.425&section.length=0";
  const Design design = designFrom(tube + "&section.taper=58.36&tolerances.taper=1&tolerances.squeeze=0.05");
  EXPECT_NEAR(nominalOf(design).phase, 90, 0.05);
  ProductionRun run(design, 1);
  run.make(4000);
  EXPECT_NEAR(exact(design).ellipticity.mean, run.result().meanEllipticity, 5 * run.result().meanStandardError);
  EXPECT_GT(trim(design, {.phase = 85.0})->change, 0);
  EXPECT_TRUE(holds(said(trim(design, {.phase = 95.0}).problem()), "tapers meet"));
  EXPECT_TRUE(holds(verdictOn(documentFrom(tube + "&section.taper=0")), "section.length: 0 mm is too small"));
}

TEST(Reader, TakesSixteenStagesWithAllTheirTolerances) {
  Document document = documentFrom("section.type=imbalance&section.phase=5.625&tolerances.phase=1.3");
  for (int added = 0; added < 20; ++added) addStage(document);
  const Design design = *designOf(document);
  ASSERT_EQ(design.stages.size(), 16U);
  EXPECT_NEAR(exact(design).phase.sd, std::sqrt(16.0) * 1.3 / 2.6, 0.01);
}

TEST(Options, TakeWhatADesignTakes) {
  const auto rows = sweep(paper(), {"tolerances.wavelength", "0.32 mm", "936.85143125 MHz", 2}, Effort::draft).finish();
  EXPECT_NEAR((*rows)[0].value, 0.01, 1e-12);
  EXPECT_NEAR((*rows)[1].value, 0.1, 1e-12);
  EXPECT_EQ((*sweep(hybrid(), {"section.phase", "λ/8", "π", 2}, Effort::draft).finish())[0].value, 45);
  EXPECT_NEAR((*sweep(paper(), {"frequency", "29.9792458 mm", "11G", 2}, Effort::draft).finish())[0].value, 10, 1e-9);
  EXPECT_NEAR(trim(paperDesign(), {.phase = "0.26 waves"})->phase, 93.6, 1e-9);
  EXPECT_NEAR(trim(paperDesign(), {.axialRatio = "2:1", .tilt = "π/4"})->axialRatioBefore, 6.0206, 1e-4);
}

TEST(IsoTolerances, SetWhatTheyCoverAndNameTheRest) {
  const Design design =
      designFrom("section.type=faceted&section.diameter=3.2&section.depth=0.3&section.length=2.5&frequency=70");
  EXPECT_EQ(*isoTolerances(design, IsoClass::fine),
            (Document{{"tolerances.diameter", 0.05}, {"tolerances.length", 0.05}}));
  EXPECT_EQ(*isoTolerances(design, IsoClass::veryCoarse), (Document{{"tolerances.diameter", 0.5}}));
  const std::vector<Problem> outside = sizesOutsideIso(design, IsoClass::veryCoarse);
  ASSERT_EQ(outside.size(), 2U);
  EXPECT_EQ(outside[0].field, "section.depth");
  EXPECT_TRUE(holds(said(outside[1]), "from 3 to 4000 mm"));
}

TEST(Notation, ReadsBackRandomValuesInEachForm) {
  SplitMix random(9);
  for (int trial = 0; trial < 300; ++trial) {
    const double ellipticity = uniform(random, 0.05, 0.999);
    const double decibels = axialRatioOf(ellipticity);
    EXPECT_NEAR(*readAxialRatio(phasing::exact(1 / ellipticity) + ":1"), decibels, 1e-9);
    EXPECT_NEAR(*readAxialRatio("XPD " + phasing::exact(crossPolarOf(ellipticity)) + " dB"), decibels, 1e-9);
    const std::string digits = phasing::exact(ellipticity);
    const std::string power = std::to_string(static_cast<int>(random.next() % 40) - 20);
    EXPECT_EQ(*readQuantity(std::string(digits).append("×10^").append(power), Kind::length),
              std::stod(std::string(digits).append("e").append(power)));
    EXPECT_NEAR(*readPhase(digits + " waves"), 2 * *readPhase(digits + "π"), 1e-9);
  }
}

}  // namespace
}  // namespace phasing::samples
