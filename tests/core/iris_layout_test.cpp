#include "core/synthesis/iris_layout.h"

#include <algorithm>

#include "core/synthesis/iris_family.h"
#include "core/synthesis/least_pth.h"
#include "tests/core/scattering_checks.h"

namespace phasing::samples {
namespace {

bool isSymmetric(const std::vector<double>& list) { return std::equal(list.begin(), list.end(), list.rbegin()); }

// From the Stokes vector of a wave that enters at 45°.
double axialRatioBehind(const Scattering& part) {
  const double s3 = 2 * (part.x.s21 * std::conj(part.y.s21)).imag() / (std::norm(part.x.s21) + std::norm(part.y.s21));
  return -20 * std::log10(std::tan(std::asin(s3) / 2));
}

TEST(IrisLayout, CoversTheKuBandWithSix) {
  const auto progress = std::make_shared<double>();
  Task<Result<IrisLayout>> task = layOutIrises({10.7, 12.75, 6, 1.5, kPi / 2}, progress);
  std::vector<double> shown = {0};
  while (!task.step()) {
    if (*progress != shown.back()) shown.push_back(*progress);
  }
  EXPECT_GT(shown.size(), 10U);
  EXPECT_TRUE(std::is_sorted(shown.begin(), shown.end()));
  EXPECT_LT(shown.back(), 1);
  EXPECT_EQ(*progress, 1);

  const Result<IrisLayout> layout = task.finish();
  ASSERT_TRUE(layout);
  const fields::IrisGuide& guide = layout->guide;
  EXPECT_EQ(guide.a, guide.b);
  EXPECT_LT(guide.a, std::sqrt(5.0) / 2 * kLightSpeed / 12.75);
  EXPECT_EQ(guide.thicknesses, std::vector(6, 1.5));
  EXPECT_TRUE(isSymmetric(guide.heights) && isSymmetric(guide.gaps));

  double axialRatio = 0;
  double reflection = 0;
  for (size_t i = 0; i < 42; ++i) {
    const fields::Conditions conditions = {kLightSpeed / evenlySpaced(10.7, 12.75, i, 42)};
    const Scattering part = solved(fields::solveIrises(guide, conditions, fields::Fidelity::checked));
    axialRatio = std::max(axialRatio, axialRatioBehind(part));
    reflection = std::max({reflection, std::abs(part.x.s11), std::abs(part.y.s11)});
  }
  EXPECT_LT(axialRatio, 0.21);
  EXPECT_GT(-20 * std::log10(reflection), 38);
  EXPECT_NEAR(layout->worstAxialRatio, axialRatio, 0.001);
  EXPECT_NEAR(layout->worstReturnLoss, -20 * std::log10(reflection), 0.05);
}

TEST(IrisLayout, AimsForTheLagThatIsAsked) {
  const Result<IrisLayout> layout = layOutIrises({30, 30, 3, 0.5, kPi / 4}, nullptr).finish();
  ASSERT_TRUE(layout);
  const Scattering part = solved(fields::solveIrises(layout->guide, {kLightSpeed / 30}, fields::Fidelity::checked));
  EXPECT_NEAR(part.lag / kDegree, 45, 0.1);
  EXPECT_GT(layout->worstReturnLoss, 35);
}

TEST(IrisLayout, OwnsUpToAPoorResult) {
  const Result<IrisLayout> layout = layOutIrises({10.7, 12.75, 1, 1.5, kPi / 2}, nullptr).finish();
  ASSERT_TRUE(layout);
  EXPECT_TRUE(layout->guide.gaps.empty());
  EXPECT_GT(layout->worstAxialRatio, 3);
}

TEST(IrisLayout, RefusesWhatCannotBeBuilt) {
  const auto verdict = [](const IrisRequest& request) {
    const Result<IrisLayout> layout = layOutIrises(request, nullptr).finish();
    return layout ? "accepted" : said(layout.problem());
  };
  EXPECT_EQ(verdict({10, 12, 25, 1, 1}), "count: There are 25 irises. Use 1 to 24.");
  EXPECT_TRUE(holds(verdict({10, 22, 6, 1, 1}), "to: No square guide carries 10 to 22 GHz"));
  EXPECT_TRUE(holds(verdict({12, 10, 6, 1, 1}), "to: "));
  EXPECT_TRUE(holds(verdict({0, 10, 6, 1, 1}), "from: "));
  EXPECT_TRUE(holds(verdict({10, 12, 6, 0, 1}), "thickness: 0 mm is outside"));
  EXPECT_TRUE(holds(verdict({10, 12, 6, 1, 0}), "lag: "));
}

TEST(IrisFamily, StaysSymmetricAndInTheSolversRange) {
  for (int count = 1; count <= 24; ++count) {
    const IrisFamily family({10, 14, count, 1, kPi / 2});
    for (const std::vector<double>& point : {family.least(), family.most(), family.tapered(20, 0.1, 0.3)}) {
      const fields::IrisGuide guide = family.guide(point);
      EXPECT_EQ(guide.heights.size(), static_cast<size_t>(count));
      EXPECT_TRUE(isSymmetric(guide.heights) && isSymmetric(guide.gaps));
      EXPECT_FALSE(fields::checkRange(guide, kLightSpeed / 10));
      EXPECT_FALSE(fields::checkRange(guide, kLightSpeed / 14));
    }
  }
}

// The errors of the line c + m·x against exp(x) on [0, 1].
Task<Residuals> lineErrors(double c, double m) {
  Residuals errors;
  for (size_t i = 0; i <= 20; ++i) errors.emplace_back(c + m * i / 20 - std::exp(i / 20.0));
  co_return errors;
}

TEST(LeastPth, NearsChebyshevsLineAndKeepsToItsBox) {
  LeastPth problem = {
      [](const std::vector<double>& line) { return lineErrors(line[0], line[1]); }, {-5, -5}, {5, 5}, 500};
  const double slope = std::exp(1.0) - 1;
  const Descent free = descend(&problem, {{0, 0}}, 50).finish();
  EXPECT_NEAR(free.point[0], (1 + slope * (1 - std::log(slope))) / 2, 0.001);
  EXPECT_NEAR(free.point[1], slope, 0.001);

  problem.most[1] = 1;
  const Descent held = descend(&problem, {{0, 0}}, 50).finish();
  EXPECT_NEAR(held.point[0], (1 + slope) / 2, 0.002);
  EXPECT_EQ(held.point[1], 1);
}

}  // namespace
}  // namespace phasing::samples
