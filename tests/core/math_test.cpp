#include <gtest/gtest.h>

#include <cmath>
#include <vector>

#include "core/math/additive_law.h"
#include "core/math/chebyshev.h"
#include "core/math/contour.h"
#include "core/math/line_integration.h"
#include "core/math/minimize.h"
#include "core/math/normal.h"
#include "core/math/normal_integral.h"
#include "core/math/normal_lanes.h"
#include "core/math/quadrature.h"
#include "core/math/random.h"
#include "core/math/roots.h"
#include "core/math/sobol.h"

namespace phasing {
namespace {

using Scores = std::span<const double>;

double tailOf(double z) { return std::erfc(z / std::numbers::sqrt2) / 2; }

double momentOf(const QuadratureRule& rule, int power) {
  double sum = 0;
  for (const QuadratureNode& node : rule) sum += node.weight * std::pow(node.at, power);
  return sum;
}

TEST(Normal, TailsAndScoresKeepTheirDigits) {
  for (int step = -600; step <= 600; step += 7) {
    const double z = step / 100.0;
    ASSERT_NEAR(normalTail(z) / tailOf(z), 1, 1e-5) << z;
    ASSERT_NEAR(normalScore(tailOf(-z)), z, 3e-6) << z;
  }
  EXPECT_NEAR(normalShare(-1.959964, 1.959964), 0.95, 1e-7);
  EXPECT_EQ(normalShare(-kInfinity, kInfinity), 1);
}

TEST(Normal, IntegralHasTheClosedFormOfAShiftedTail) {
  // The share of Y > Z + shift, where Y − Z has a variance of 2.
  for (const double shift : {0.3, 2.0, 6.5}) {
    const double found = normalIntegral([shift](double z) { return tailOf(z + shift); }, -kInfinity, kInfinity, 1e-5);
    EXPECT_NEAR(found / tailOf(shift / std::numbers::sqrt2), 1, 1e-3) << shift;
  }
}

TEST(Quadrature, IsExactForPolynomials) {
  EXPECT_NEAR(momentOf(gaussLegendre(5), 9), 0.1, 1e-14);
  EXPECT_NEAR(momentOf(gaussHermite(5), 8), 105, 1e-11);
  EXPECT_NEAR(momentOf(gaussHermite(24), 0), 1, 1e-13);
}

TEST(Chebyshev, ReachesRoundingOnASmoothFunction) {
  const std::vector<double> fit = chebyshevFit([](double x) { return std::exp(x); }, 16);
  for (const double x : {-1.0, -0.37, 0.9}) EXPECT_NEAR(chebyshevValue(fit, x), std::exp(x), 1e-14);
}

TEST(RisingCurve, MeetsItsPointsAndDoesNotOvershootAStep) {
  const RisingCurve curve({0, 1, 1.1, 3, 4}, {0, 0.01, 5, 5.01, 5.02});
  EXPECT_DOUBLE_EQ(curve(1.1), 5);
  EXPECT_DOUBLE_EQ(curve(9), 5.02);
  for (int i = 0; i < 400; ++i) ASSERT_LE(curve(i / 100.0), curve((i + 1) / 100.0)) << i;
}

TEST(Roots, AreFoundOrTheNearerEndIsGiven) {
  EXPECT_NEAR(findRoot([](double x) { return std::cos(x) - x; }, 0, 1, 1e-13), 0.7390851332151607, 1e-12);
  EXPECT_NEAR(findRoot([](double x) { return x < 0.3 ? -1 : 1; }, 0, 1, 1e-9), 0.3, 1e-9);
  EXPECT_EQ(findRoot([](double x) { return x + 5; }, 0, 1, 1e-9), 0);
  // From this guess Newton's method alone would diverge.
  const auto arctangent = [](double x) { return ValueAndSlope{std::atan(x - 1), 1 / (1 + square(x - 1))}; };
  EXPECT_NEAR(newtonRoot(arctangent, -10, 10, 8), 1, 1e-14);
}

TEST(Minimize, FindsACreaseAndRosenbrocksValley) {
  MinimumSearch search(0, 0, 0.7, 2, 1e-9);
  while (!search.done()) search.report(std::abs(search.trial() - 0.7));
  EXPECT_NEAR(search.best(), 0.7, 1e-9);

  const std::function<double(const std::vector<double>&)> valley = [](const std::vector<double>& x) {
    return square(1 - x[0]) + 100 * square(x[1] - square(x[0]));
  };
  const std::vector<double> start = {-1.2, 1};
  const std::vector<double> least = minimizeSimplex(valley, start, 0.1, 500).finish();
  EXPECT_NEAR(least[0], 1, 1e-5);
  EXPECT_NEAR(least[1], 1, 1e-5);
}

TEST(Contour, GoesOnceAroundACircle) {
  std::vector<double> values;
  for (int row = 0; row < 21; ++row) {
    for (int column = 0; column < 21; ++column) values.push_back(std::hypot(column - 10, row - 10) - 7.3);
  }
  const std::vector<GridPlace> line = zeroContour(values, 21);
  double length = 0;
  for (size_t i = 1; i < line.size(); ++i) {
    EXPECT_NEAR(std::hypot(line[i].column - 10, line[i].row - 10), 7.3, 0.02);
    length += std::hypot(line[i].column - line[i - 1].column, line[i].row - line[i - 1].row);
  }
  EXPECT_NEAR(length, 2 * kPi * 7.3, 0.15);
}

TEST(Lanes, MatchTheStandardLibrary) {
  for (int step = -999; step <= 999; step += 2) {
    const auto x = static_cast<float>(step / 100.0);
    const lanes::SinCos found = lanes::sinCos(lanes::all(x));
    ASSERT_NEAR(found.sin[0], std::sin(x), 1e-6) << x;
    ASSERT_NEAR(found.cos[0], std::cos(x), 1e-6) << x;
    ASSERT_NEAR(lanes::log(lanes::all(std::exp(x)))[0], x, 2e-6) << x;
    ASSERT_NEAR(lanes::atan2(found.sin, found.cos)[0], std::remainder(x, 2 * kPi), 2e-5) << x;
  }
}

TEST(Random, SplitMixGivesItsKnownFirstValue) { EXPECT_EQ(SplitMix(0).next(), 0xE220A8397B1DCDAFULL); }

TEST(Random, NormalValuesFillEachBinAsTheyShould) {
  constexpr int kBlocks = 4096;
  constexpr double kCount = kBlocks * lanes::kBlockSize;
  RandomBlocks random(5);
  std::array<double, 18> counts{};  // Half a sigma each, with the ends from ±4 outward.
  double products = 0;
  lanes::Block block;
  for (int round = 0; round < kBlocks; ++round) {
    random.fillNormal(block, 2);
    for (size_t i = 0; i < lanes::kBlockSize; ++i) {
      ++counts[static_cast<size_t>(std::clamp(block[i / 4][i % 4] + 9.0, 0.0, 17.0))];
    }
    // These two come from one pair of random numbers.
    for (size_t i = 0; i < block.size() / 2; ++i) products += lanes::sum(block[i] * block[i + block.size() / 2]) / 4;
  }
  for (size_t bin = 0; bin < counts.size(); ++bin) {
    const double from = (static_cast<double>(bin) - 9) / 2;
    const double expected = kCount * ((bin == 0 ? 1 : tailOf(from)) - (bin == 17 ? 0 : tailOf(from + 0.5)));
    EXPECT_NEAR(counts[bin], expected, 4 * std::sqrt(expected)) << from;
  }
  EXPECT_NEAR(products, 0, 4 * std::sqrt(kCount / 2));
}

TEST(Sobol, PutsOnePointInEachStripOfEveryCoordinate) {
  constexpr size_t kDimensions = 58;
  constexpr size_t kPoints = 1024;
  Sobol sobol(kDimensions);
  std::vector<double> point(kDimensions);
  std::vector<int> counts(kDimensions * kPoints);
  for (size_t i = 0; i < kPoints; ++i) {
    sobol.next(point);
    for (size_t axis = 0; axis < kDimensions; ++axis)
      ++counts[axis * kPoints + static_cast<size_t>(point[axis] * kPoints)];
  }
  EXPECT_EQ(counts, std::vector<int>(counts.size(), 1));
}

// Joe and Kuo's table has m = 1, 3, 3 for the third coordinate, 1, 3, 1 for the fourth and 1, 1, 1 for the fifth.
// In Gray-code order, point 2ᵏ differs from the one before it by mₖ₊₁/2ᵏ⁺¹, digit by digit.
TEST(Sobol, HasJoeAndKuosDirectionNumbers) {
  Sobol sobol(5);
  std::vector<std::vector<double>> points(5, std::vector<double>(5));
  for (std::vector<double>& point : points) sobol.next(point);
  const auto direction = [&](size_t axis, int k) {
    const auto digits = [&](size_t index) { return static_cast<unsigned>(std::ldexp(points[index][axis], k + 1)); };
    return digits(1U << k) ^ digits((1U << k) - 1);
  };
  const std::vector<std::vector<unsigned>> published = {{1, 3, 3}, {1, 3, 1}, {1, 1, 1}};
  for (size_t axis = 2; axis < 5; ++axis) {
    EXPECT_EQ(std::vector({direction(axis, 0), direction(axis, 1), direction(axis, 2)}), published[axis - 2]);
  }
}

TEST(NormalLanes, AgreeWithTheErrorFunction) {
  const auto scoreAt = [](size_t i) { return evenlySpaced(-5, 5, i, lanes::kBlockSize); };
  lanes::Block block;
  for (size_t i = 0; i < lanes::kBlockSize; ++i) lanes::at(block, i) = static_cast<float>(scoreAt(i));
  scoresToShares(block);
  const lanes::Block shares = block;
  sharesToScores(block);
  for (size_t i = 0; i < lanes::kBlockSize; ++i) {
    const double share = lanes::at(shares, i);
    EXPECT_NEAR(share, 0.5 - tailOf(scoreAt(i)), 3e-7);
    EXPECT_NEAR(tailOf(std::abs(lanes::at(block, i))) / (0.5 - std::abs(share)), 1, 3e-5);
  }
}

// Three uniform errors add up to Irwin and Hall's law. Its exponential has them interact.
TEST(Law, OfNearlyAdditiveUniformErrorsIsIrwinAndHalls) {
  const auto bent = [](double sum) { return std::exp(0.02 * sum); };
  const auto f = [&](Scores z) { return bent(tailOf(z[0]) + tailOf(-z[1]) + tailOf(z[2])); };
  const std::optional<Law> law = additiveLawOf(f, 3, Effects::uniform).finish();
  ASSERT_TRUE(law);
  for (const double sum : {0.1, 0.5, 1.0}) {
    const double share = sum * sum * sum / 6;
    EXPECT_NEAR(tailOf(-law->scoreOf(bent(sum))) / share, 1, 0.01) << sum;
    EXPECT_NEAR(tailOf(law->scoreOf(bent(3 - sum))) / share, 1, 0.01) << sum;
  }
  const auto product = [](Scores z) { return (0.1 + tailOf(z[0])) * (0.1 + tailOf(z[1])); };
  EXPECT_FALSE(additiveLawOf(product, 2, Effects::uniform).finish());
}

// A uniform error on [−1, 1] plus a standard normal one has the tail (G(x − 1) − G(x + 1))/2, where G integrates Q.
TEST(Law, OfUniformAndNormalErrorsKeepsItsFarTail) {
  const auto bent = [](double sum) { return std::exp(0.01 * sum); };
  const auto f = [&](Scores z) { return bent(1 - 2 * tailOf(z[0]) + 0.6 * z[1] + 0.8 * z[2]); };
  const auto integral = [](double x) { return std::exp(-x * x / 2) / std::sqrt(2 * kPi) - x * tailOf(x); };
  const std::optional<Law> law = additiveLawOf(f, 3, Effects::open).finish();
  ASSERT_TRUE(law);
  const auto ratioAt = [&](double sum) {
    return 2 * tailOf(law->scoreOf(bent(sum))) / (integral(sum - 1) - integral(sum + 1));
  };
  for (const double sum : {0.5, 2.0, 4.0}) EXPECT_NEAR(ratioAt(sum), 1, 0.01) << sum;
  // The manual's bound for a reject rate of one part in a million.
  EXPECT_NEAR(ratioAt(5.5), 1, 0.05);
}

TEST(Law, OfAProductOfLognormalsIsLognormal) {
  const auto f = [](Scores z) { return std::exp(0.03 * z[0] - 0.04 * z[1] + 0.12 * z[2]); };
  const Law law = lawOf(f, 3, false, Effort::full).finish().law;
  for (const double score : {-5.0, -1.0, 0.0, 2.5, 5.0}) {
    EXPECT_NEAR(law.scoreOf(std::exp(0.13 * score)), score, 1e-3);
    EXPECT_NEAR(std::log(law.valueAt(score)) / 0.13, score, 1e-3);
  }
}

TEST(Law, FollowsAFunctionThatTurnsBack) {
  const Law law = lawOf([](Scores z) { return square(z[0] - 1); }, 1, false, Effort::full).finish().law;
  for (const double reach : {0.1, 1.0, 3.0}) {
    EXPECT_NEAR(law.share(-1, square(reach)), tailOf(1 - reach) - tailOf(1 + reach), 1e-4) << reach;
  }
}

TEST(Law, CountsWhereTheFunctionDoesNotExist) {
  const auto f = [](Scores z) { return std::sqrt(2 + 0.6 * z[0] + 0.8 * z[1]); };
  EXPECT_NEAR(lawOf(f, 2, false, Effort::full).finish().undefined, tailOf(2), 1e-5);
}

TEST(Law, ReachesIntoTheCornerOfABox) {
  const auto f = [](Scores z) { return tailOf(z[0]) + 0.5 * tailOf(z[1]) + 0.1 * tailOf(z[2]); };
  const Law law = lawOf(f, 3, true, Effort::full).finish().law;
  for (const double depth : {0.007, 0.03, 0.1}) {
    EXPECT_NEAR(law.share(-1, depth) / (std::pow(depth, 3) / (6 * 0.5 * 0.1)), 1, 0.05) << depth;
  }
}

TEST(Law, WrapsAWideAngleIntoAnEvenOne) {
  const Law wide = lawOf([](Scores z) { return 20 * z[0]; }, 1, false, Effort::full).finish().law;
  EXPECT_NEAR(wrapped(wide).finish().share(1, 2), 1 / (2 * kPi), 1e-4);
}

}  // namespace
}  // namespace phasing
