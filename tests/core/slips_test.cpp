#include <gtest/gtest.h>

#include <initializer_list>
#include <utility>

#include "core/base/format.h"
#include "core/design/editing.h"
#include "core/design/examples.h"
#include "core/synthesis/sweep.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

using SlipCases = std::initializer_list<std::pair<std::string, const char*>>;

const std::string kGuide = "section.type=rectangular&section.a=28.8&section.b=18.93&section.length=auto";
const std::string kPlate = "section.type=plate&section.birefringence=0.009045";
const std::string kHybrid = "section.type=imbalance&section.phase=90";

std::string suspicionsIn(const Analysis& analysis) {
  std::string all;
  for (const Warning& warning : analysis.warnings) {
    if (std::string_view(warning.code) == "suspect-input") all += warning.message.render();
  }
  return all;
}

std::string suspicionsOf(const std::string& link) { return suspicionsIn(exact(designFrom(link))); }

void expectSuspected(SlipCases cases) {
  for (const auto& [link, meant] : cases) EXPECT_TRUE(holds(suspicionsOf(link), meant)) << link;
}

TEST(Slips, OfTheSourcesUnitAreNamed) {
  expectSuspected({{kGuide + "&frequency=10368", "Frequency = 10368 MHz"},
                   {kGuide + "&frequency=10368000", "10368000 kHz"},
                   {kGuide + "&frequency=32", "32 mm"},
                   {kGuide + "&wavelength=3.2", "3.2 cm"},
                   {kGuide + "&wavelength=0.032", "0.032 m"},
                   {kGuide + "&wavelength=9.37", "9.37 GHz"},
                   {kGuide + "&frequency=10368 GHz&section.a=28.8 mm&section.b=19 mm", "Check the units"},
                   {kPlate + "&section.length=auto&wavelength=632.8", "632.8 nm"},
                   {kPlate + "&section.length=0.01749&wavelength=0.6328", "0.6328 µm"},
                   {"section.type=plate&section.birefringence=0.3&section.length=auto&frequency=10368", "10368 MHz"}});
}

TEST(Slips, OfTheSizesUnitAreNamed) {
  const std::string cutoffs = "section.type=cutoffs&section.length=auto";
  expectSuspected(
      {{cutoffs + "&section.cutoffA=138.732&section.cutoffB=178.985&frequency=230",
        "138.732 GHz; Cutoff B = 178.985 GHz"},
       {cutoffs + "&section.cutoffA=20&section.cutoffB=25&frequency=30", "20 GHz"},
       {"section.type=faceted&section.diameter=47&section.depth=6&section.length=auto&frequency=230 GHz", "47 mil"},
       {kGuide + "&wavelength=32&section.length=2.69", "2.69 cm"},
       {kGuide + "&wavelength=32&section.length=1.06", "1.06 in"},
       {kPlate + "&section.length=17.49&wavelength=632.8 nm", "17.49 µm"}});
}

TEST(Slips, OfOtherNumbersAreNamed) {
  expectSuspected({{kGuide + "&frequency=9.37&band.from=9000&band.to=9700", "9000 MHz"},
                   {kGuide + "&frequency=9.37&band.from=9000M&band.to=9700M", "9000MHz"},
                   {kGuide + "&frequency=9.37&band.from=31&band.to=33", "31 mm"},
                   {kGuide + "&frequency=9.37&tolerances.wavelength=0.5", "±50%"},
                   {kHybrid + "&section.phase=1.5708", "1.5708 rad"},
                   {kHybrid + "&section.phase=0.25", "0.25 λ"},
                   {kHybrid + "&inputAngle=0.785", "0.785 rad"},
                   {kHybrid + "&coverage=95", "95%"},
                   {kHybrid + "&coverage=0.99", "99%"},
                   {kHybrid + "&axialRatioLimit=30", "30 dB XPD"}});
}

TEST(Slips, AShareOfZeroIsToldOf) {
  expectSuspected({{kHybrid + "&inputAngle=0&tolerances.inputAngle=2%", "Input angle is 0"},
                   {kHybrid + "&section.phase=0&tolerances.phase=100 ppm", "Phase is 0"},
                   {kGuide + "&wavelength=32&tolerances.taper=1%", "Taper is 0"},
                   {"section.type=cascade&section.stages.0.type=imbalance&section.stages.0.phase=90"
                    "&section.stages.0.tolerances.angle=1%",
                    "Angle, stage 1 is 0"}});
  const auto rows =
      sweep(documentFrom(kHybrid + "&inputAngle=0"), {"tolerances.inputAngle", "1%", "5%", 2}, Effort::draft).finish();
  EXPECT_TRUE(holds(suspicionsIn(*(*rows)[1].analysis), "is 0"));
}

TEST(Slips, ExplainARefusal) {
  for (const auto& [link, meant] :
       SlipCases{{"section.type=cutoffs&section.cutoffA=5.2&section.cutoffB=7.9&section.length=auto&frequency=9.37",
                  "5.2 GHz"},
                 {kGuide + "&section.a=1.134&section.b=0.745&frequency=9.37 GHz&tolerances.a=0.003", "1.134 in"},
                 {kGuide + "&frequency=10368000000", "10368000000 Hz"},
                 {"section.type=plate&section.material=calcite&section.length=auto&wavelength=589.3", "589.3 nm"}}) {
    EXPECT_TRUE(holds(verdictOn(documentFrom(link)), meant));
  }
  for (const char* edits : {"section.b=15", "section.b=9", "tolerances.a=40", "coverage=0"}) {
    EXPECT_FALSE(holds(verdictOn(paperWith(documentFrom(edits))), "Did you mean")) << edits;
  }
}

TEST(Slips, AreNotSeenInWhatIsMeant) {
  for (const Example& example : examples()) EXPECT_TRUE(designOf(example.document)->doubts.empty()) << example.id;
  for (const std::string& link :
       {kGuide + "&wavelength=16", kGuide + "&wavelength=9.37 mm", kGuide + "&wavelength=32&section.length=2.69 mm",
        kPlate + "&section.length=1&wavelength=589.3 nm", kPlate + "&section.length=auto&frequency=473755",
        kHybrid + "&section.phase=1.5708°", kHybrid + "&tolerances.inputAngle=2%&tolerances.amplitude=2%",
        kHybrid + "&inputAngle=0&tolerances.inputAngle=0%"}) {
    EXPECT_EQ(suspicionsOf(link), "") << link;
  }
}

TEST(Slips, AreFoundAtAnyScaleAndOnlyWhereThereIsOne) {
  SplitMix random(4);
  for (int trial = 0; trial < 120; ++trial) {
    const SectionType& type = *sectionTypes()[random.next() % sectionTypes().size()];
    const double frequency = roundToDigits(std::pow(10, uniform(random, 0, 2.5)), 5);
    Document document = {{"frequency", frequency}};
    changeType(document, "section", type);
    const Design design = *designOf(document);
    EXPECT_TRUE(design.doubts.empty()) << type.id() << ' ' << frequency;
    if (!type.cutoffs(design.stages[0].values)) continue;
    document.set("frequency", std::round(1000 * frequency));
    document.erase("tolerances");
    const Result<Design> slipped = designOf(document);
    ASSERT_TRUE(!slipped || !slipped->doubts.empty());
    EXPECT_TRUE(holds((slipped ? slipped->doubts[0].message : slipped.problem().message).render(), "Did you mean"));
  }
}

}  // namespace
}  // namespace phasing::samples
