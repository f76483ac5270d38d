#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "tests/core/section_samples.h"

namespace phasing::samples {
namespace {

constexpr double kWavelength = kExampleWavelength;

double papersRule(double alpha) { return std::sqrt((1 + alpha) / 2); }

class EverySection : public testing::TestWithParam<const SectionType*> {
 protected:
  const SectionType& section = *GetParam();
  SplitMix random{7};

  Numbers sample(double spread = 0.03) { return near(section, random, spread); }

  Numbers tapered() {
    Numbers numbers = sample();
    if (const std::optional<size_t> taper = section.indexOf("taper")) numbers[*taper] = uniform(random, 0, 10);
    return numbers;
  }

  double phase(const Numbers& numbers, double wavelength = kWavelength) {
    return section.retardance(numbers, wavelength).phase;
  }
};

INSTANTIATE_TEST_SUITE_P(, EverySection, testing::ValuesIn(sectionTypes().begin(), sectionTypes().end()),
                         [](const auto& each) { return std::string(each.param->id()); });

TEST_P(EverySection, HasAnExampleThatWorksWithNoHigherMode) {
  const Numbers example = sample(0);
  EXPECT_FALSE(section.check(example, kWavelength));
  EXPECT_GT(phase(example), 0);
  EXPECT_LT(section.higherMode(example).value_or(HigherMode{}).cutoff, kWavelength);
}

TEST_P(EverySection, IsUnchangedByScalingAllLengths) {
  for (int trial = 0; trial < 50; ++trial) {
    const Numbers numbers = tapered();
    const double scale = std::pow(10, uniform(random, -6, 6));
    Numbers scaled = numbers;
    for (size_t i = 0; i < section.parameters().size(); ++i)
      scaled[i] *= isLength(section.parameters()[i].kind) ? scale : 1;
    EXPECT_NEAR(phase(scaled, scale * kWavelength), phase(numbers), 1e-11);
  }
}

TEST_P(EverySection, IsSmoothDownToRounding) {
  for (int trial = 0; trial < 200; ++trial) {
    const Numbers numbers = tapered();
    const size_t index = random.next() % section.parameters().size();
    const auto moved = [&](double share) {
      Numbers part = numbers;
      part[index] *= 1 + share;
      return phase(part);
    };
    EXPECT_NEAR(moved(1e-8) + moved(-1e-8), 2 * moved(0), 2e-13);
  }
}

TEST_P(EverySection, GivesAnyWildPartAFinitePhaseOrNone) {
  for (int trial = 0; trial < 2000; ++trial) {
    Numbers part = sample(3);
    if (const std::optional<size_t> taper = section.indexOf("taper")) part[*taper] = uniform(random, -5, 5);
    const Retardance retardance = section.retardance(part, uniform(random, -5, 60));
    EXPECT_FALSE(std::isinf(retardance.phase));
    EXPECT_TRUE(std::isfinite(retardance.gain));
  }
}

TEST_P(EverySection, PassesItsCheckJustWhereItHasAPhase) {
  for (int trial = 0; trial < 300; ++trial) {
    const Numbers numbers = trial % 2 == 0 ? tapered() : sample(0.2);
    const double wavelength = uniform(random, 20, 50);
    const std::optional<Problem> problem = section.check(numbers, wavelength);
    if (problem) {
      EXPECT_TRUE(section.indexOf(problem->field));
      // The nodes of a taper stop short of its ends.
      EXPECT_TRUE(std::isnan(phase(numbers, 1.001 * wavelength))) << said(*problem);
    } else {
      EXPECT_TRUE(std::isfinite(phase(numbers, wavelength)));
    }
  }
}

TEST_P(EverySection, VariesOverWorkingDesignsOnly) {
  Numbers numbers = sample();
  const std::optional<Variation> range = section.variation(numbers, kWavelength);
  ASSERT_EQ(range.has_value(), section.indexOf("taper").has_value());
  if (!range) return;
  EXPECT_LT(range->from, numbers[range->varied]);
  EXPECT_GT(range->to, numbers[range->varied]);
  for (size_t step = 0; step < 20; ++step) {
    numbers[range->varied] = evenlySpaced(range->from, range->to, step, 20);
    EXPECT_TRUE(lengthFor(section, numbers, kWavelength)) << numbers[range->varied];
  }
}

TEST_P(EverySection, MeetsThePapersRuleWhereItIsHollow) {
  const std::optional<Numbers> found = section.withCutoffRule(sample(), kWavelength, papersRule);
  ASSERT_EQ(found.has_value(), section.isHollow());
  if (!found) return;
  const Cutoffs cutoffs = *section.cutoffs(*found);
  EXPECT_NEAR(cutoffs.b / kWavelength, papersRule(cutoffs.a / kWavelength), 1e-10);
  EXPECT_FALSE(section.withCutoffRule(sample(), 3 * kWavelength, papersRule));
}

TEST_P(EverySection, IsDrawnConvexAndToScale) {
  const Numbers numbers = sample();
  const Outline outline = section.outline(numbers);
  EXPECT_EQ(outline.wall.empty(), !section.cutoffs(numbers));
  for (size_t i = 0; i < outline.wall.size(); ++i) {
    const auto at = [&](size_t ahead) { return outline.wall[(i + ahead) % outline.wall.size()]; };
    EXPECT_GT((at(1).x - at(0).x) * (at(2).y - at(1).y), (at(1).y - at(0).y) * (at(2).x - at(1).x));
  }
  for (const Outline::Dimension& line : outline.dimensions) {
    EXPECT_NEAR(std::hypot(line.to.x - line.from.x, line.to.y - line.from.y), numbers[line.parameter], 1e-12);
  }
}

// The core finds these numbers by their names, and the form by their roles.
TEST(EveryType, GivesItsNamedNumbersTheirRoles) {
  using Role = Parameter::Role;
  const std::map<std::string, Role> roles = {{"a", Role::setsCutoffA},
                                             {"cutoffA", Role::setsCutoffA},
                                             {"b", Role::setsCutoffB},
                                             {"cutoffB", Role::setsCutoffB},
                                             {"length", Role::length},
                                             {"taper", Role::taper},
                                             {"permittivity", Role::permittivity},
                                             {"diameter", Role::bore}};
  for (const SectionType* one : allSectionTypes()) {
    for (const Parameter& parameter : one->parameters()) {
      const auto named = roles.find(parameter.name);
      EXPECT_EQ(parameter.role, named == roles.end() ? Role::other : named->second)
          << one->id() << ' ' << parameter.name;
    }
  }
}

TEST(MirroredSection, HasTheOppositePhaseAndVariesTheOtherSide) {
  SplitMix random(3);
  for (const char* id : {"rectangular", "cutoffs", "elliptical"}) {
    Numbers numbers = near(type(id), random, 0.03);
    numbers[3] = 4;
    const Numbers mirrored = {numbers[1], numbers[0], numbers[2], numbers[3]};
    EXPECT_NEAR(type(id).retardance(mirrored, kWavelength).phase, -type(id).retardance(numbers, kWavelength).phase,
                1e-13);
    EXPECT_EQ(type(id).variation(numbers, kWavelength)->varied, 1U);
    EXPECT_EQ(type(id).variation(mirrored, kWavelength)->varied, 0U);
  }
}

// Against double precision, relative to the size of the errors. The widest take parts below cutoff.
TEST(PhaseShifts, KeepTheirDigitsInSinglePrecision) {
  RandomBlocks random(5);
  const Numbers guide = {28.8, 18.93, 27};
  const SectionType& section = type("rectangular");
  size_t belowCutoff = 0;
  for (const double size : {1e-9, 1e-5, 0.1, 4.0}) {
    std::vector<lanes::Block> errors(5);
    for (const size_t index : {0, 1, 2}) random.fillUniform(errors[index], size);
    random.fillUniform(errors[4], size / 100);
    lanes::Block shifts{};
    ASSERT_TRUE(section.phaseShifts(guide, kWavelength, errors, shifts));
    for (size_t i = 0; i < lanes::kBlockSize; ++i) {
      const auto of = [i](const lanes::Block& block) { return double{block[i / lanes::kWidth][i % lanes::kWidth]}; };
      const Numbers part = {guide[0] + of(errors[0]), guide[1] + of(errors[1]), guide[2] + of(errors[2])};
      const double expected = section.retardance(part, kWavelength * (1 + of(errors[4]))).phase -
                              section.retardance(guide, kWavelength).phase;
      ASSERT_EQ(std::isnan(of(shifts)), std::isnan(expected));
      belowCutoff += std::isnan(expected) ? 1 : 0;
      EXPECT_FALSE(std::abs(of(shifts) - expected) > 1e-5 * size);
    }
    EXPECT_FALSE(section.phaseShifts({28.8, 18.93, 27, 1}, kWavelength, errors, shifts));
  }
  EXPECT_GT(belowCutoff, 10U);
}

}  // namespace
}  // namespace phasing::samples
