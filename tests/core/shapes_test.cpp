// The chamfered guide, the full-wave model of the types with an outline, automatic sizes, and pipes by name.
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <utility>

#include "core/design/natural_size.h"
#include "core/design/stock_sizes.h"
#include "core/response/preparation.h"
#include "core/statistics/parts.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

Design builtFrom(const std::string& link) {
  const Result<Design> design = prepared(designFrom(link), Effort::full).finish();
  EXPECT_TRUE(design) << said(design.problem());
  return design ? *design : paperDesign();
}

TEST(ChamferedSection, WithNoChamfersIsASquareGuide) {
  const SectionType& chamfered = type("chamfered");
  const Numbers square = {20, 0, 100};
  EXPECT_EQ(chamfered.retardance(square, 30).phase, 0);
  EXPECT_EQ(chamfered.cutoffs(square)->a, 40);
  EXPECT_NEAR(chamfered.higherMode(square)->cutoff, 20 * std::numbers::sqrt2, 1e-4);
  EXPECT_NEAR(chamfered.excitedMode(square)->cutoff, 40 / std::sqrt(5.0), 1e-4);
  const Propagation loss = chamfered.matched(square, {30, 5.8e7});
  const double closedForm = type("rectangular").matched({20, 20, 100}, {30, 5.8e7}).x.real();
  EXPECT_NEAR(loss.x.real() / closedForm, 1, 1e-4);
  EXPECT_NEAR(loss.y.real() / closedForm, 1, 1e-4);
}

// Slater's perturbation: each corner takes an area c²/4 from where Hz, of the wave with E along x, is largest.
TEST(ChamferedSection, WithSmallChamfersFollowsPerturbationTheory) {
  constexpr double kChamfer = 0.02;
  const Cutoffs cutoffs = *type("chamfered").cutoffs({1, kChamfer});
  EXPECT_NEAR((2 - cutoffs.b) / (2 * square(kChamfer)), 1, 5e-3);
  EXPECT_NEAR(cutoffs.a, 2, 1e-5);
}

TEST(ChamferedSection, LagsMoreWithEveryStepOfItsRange) {
  double last = 0;
  for (size_t step = 1; step <= 400; ++step) {
    const double phase = type("chamfered").retardance({1, 0.002 * static_cast<double>(step), 1}, 0.9).phase;
    ASSERT_GT(phase, last) << step;
    last = phase;
  }
}

TEST(ChamferedSection, RefusesWhatIsOutOfRangeOrBelowCutoff) {
  const std::string guide = "section.type=chamfered&section.length=40&frequency=10.368";
  EXPECT_TRUE(holds(verdictOn(documentFrom(guide + "&section.side=30&section.chamfer=25")), "section.chamfer: "));
  EXPECT_TRUE(holds(verdictOn(documentFrom(guide + "&section.side=15&section.chamfer=9")), "section.side: "));
}

TEST(ShapedSections, WithNoDeformationPassBothWavesWhole) {
  for (const std::string shape :
       {"chamfered&section.side=20&section.chamfer=0", "faceted&section.diameter=22&section.depth=0",
        "vane&section.a=20&section.b=20&section.thickness=0&section.permittivity=3"}) {
    const Nominal nominal =
        nominalOf(builtFrom("section.type=" + shape + "&section.length=30&frequency=10.368&model=full-wave"));
    EXPECT_NEAR(nominal.phase, 0, 0.02) << shape;
    EXPECT_GT(nominal.match.returnLossX, 60) << shape;
    EXPECT_GT(nominal.match.returnLossY, 60) << shape;
  }
}

TEST(ShapedSections, LoseInTheirWallsWhatTheEmptyGuideDoes) {
  const std::string guide =
      "section.type=chamfered&section.side=20&section.chamfer=0&section.length=300&frequency=10.368&walls=1e6";
  const double closedForm = type("rectangular").matched({20, 20, 300}, {kLightSpeed / 10.368, 1e6}).x.real();
  EXPECT_NEAR(nominalOf(builtFrom(guide + "&model=full-wave")).match.insertionLossX,
              20 / std::numbers::ln10 * closedForm, 1e-3);
}

TEST(NaturalSize, IsTheOneThatGaveTheLength) {
  SplitMix random(11);
  for (const char* id : {"rectangular", "cutoffs", "elliptical", "squeezed", "faceted", "chamfered", "vane"}) {
    const SectionType& section = type(id);
    for (int trial = 0; trial < 10; ++trial) {
      Numbers numbers = near(section, random, 0.02);
      numbers[*section.indexOf("taper")] = trial % 2 == 0 ? 0 : uniform(random, 1, 5);
      const double lag = uniform(random, 45, 180);
      numbers[*section.indexOf("length")] = *lengthFor(section, numbers, kExampleWavelength, lag);
      const double size = std::exchange(numbers[*naturalIndexOf(section)], kUndefined);
      const Result<double> found = naturalSizeFor(section, numbers, kExampleWavelength, lag);
      ASSERT_TRUE(found) << id << ": " << said(found.problem());
      EXPECT_NEAR(*found / size, 1, 1e-9) << id;
    }
  }
}

// The NumPy model gives these parts lags of 98.21° and 109.348°.
TEST(NaturalSize, CountsTheEndsInFullWave) {
  const Design stepped = builtFrom(
      "section.type=rectangular&section.a=28.8&section.b=auto&section.length=26.931&section.feed=23.865"
      "&section.lag=98.21&wavelength=32&model=full-wave&tolerances.b=0.5%25");
  EXPECT_NEAR(stepped.stages[0].values[1], 18.93, 0.005);
  EXPECT_NEAR(stepped.stages[0].tolerances[1], 0.005 * stepped.stages[0].values[1], 1e-12);
  const Design chamfered = builtFrom(
      "section.type=chamfered&section.side=20&section.chamfer=auto&section.length=40&section.lag=109.348"
      "&frequency=10.368&model=full-wave");
  EXPECT_NEAR(chamfered.stages[0].values[1], 9, 0.005);
}

TEST(NaturalSize, MovesADefaultFeed) {
  const Design design = builtFrom(
      "section.type=rectangular&section.a=28.8&section.b=auto&section.length=27&wavelength=32&model=full-wave");
  const Numbers& values = design.stages[0].values;
  EXPECT_NEAR(values[4], (values[0] + values[1]) / 2, 1e-12);
  EXPECT_NEAR(nominalOf(design).phase, 90, 2e-3);
}

TEST(NaturalSize, SaysWhyThereIsNone) {
  const auto verdict = [](const std::string& more) {
    return verdictOn(documentFrom("section.type=elliptical&section.squeeze=auto&frequency=10.368" + more));
  };
  EXPECT_TRUE(holds(verdict("&section.diameter=20&section.length=auto"), "section.squeeze: Only one"));
  EXPECT_TRUE(holds(verdict("&section.diameter=20&section.length=3"), "section.squeeze: No size gives"));
  EXPECT_TRUE(holds(verdict("&section.diameter=20&section.length=90 m"), "section.squeeze: The least"));
  EXPECT_TRUE(holds(verdict("&section.diameter=10&section.length=57"), "section.diameter: "));
  EXPECT_TRUE(holds(verdict("&section.diameter=auto&section.length=57"), "section.diameter: "));
}

TEST(CopperPipes, AreReadByNameAsADiameterAlone) {
  const std::string tube = "section.type=elliptical&section.squeeze=1&section.length=50&frequency=10.368";
  for (const auto& [name, bore] : {std::pair{"22 x 1 mm", 20.0}, {"22×0.9mm", 20.2}, {"3/4 in Type L", 19.939}}) {
    EXPECT_EQ(designFrom(tube + "&section.diameter=" + name).stages[0].values[0], bore) << name;
  }
  for (const CopperPipe& pipe : copperPipes()) EXPECT_EQ(copperPipeNamed(pipe.name), &pipe);
  EXPECT_TRUE(holds(verdictOn(paperWith({{"section.a", "22 x 1 mm"}})), "section.a: "));
}

}  // namespace
}  // namespace phasing::samples
