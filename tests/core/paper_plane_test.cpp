#include "core/statistics/paper_plane.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

// At a wavelength of 1.
HigherMode higherModeAt(double alpha, double beta) {
  return rectangularType().higherMode({sideWithCutoff(alpha), sideWithCutoff(beta)}).value_or(HigherMode{"", 0});
}

TEST(PaperPlane, BorderHasItsClosedForms) {
  // 1/α = 3/5 and 1/β = 4/5, so the two waves have 4/5 and 3/5 of the wavenumber of free space.
  EXPECT_NEAR(singleModeBeta(5.0 / 3), 1.25, 1e-14);
  EXPECT_NEAR(singleModeZeta(5.0 / 3), 0.25 / (0.8 - 0.6), 1e-13);
  EXPECT_NEAR(singleModeBeta(kSquareBorderAlpha), kSquareBorderAlpha, 1e-14);
  EXPECT_NEAR(singleModeZeta(kSecondModeAlpha), (std::sqrt(3.0) + 1) / 4, 1e-14);
}

TEST(PaperPlane, BordersAreWhereTheRectanglesHigherModesSetIn) {
  for (const double alpha : {kSquareBorderAlpha, 1.7, 1.99}) {
    const HigherMode mode = higherModeAt(alpha, singleModeBeta(alpha));
    EXPECT_STREQ(mode.name, "H11") << alpha;
    EXPECT_NEAR(mode.cutoff, 1, 1e-14) << alpha;
  }
  const HigherMode mode = higherModeAt(kSecondModeAlpha, 1.1);
  EXPECT_STREQ(mode.name, "H20");
  EXPECT_NEAR(mode.cutoff, 1, 1e-14);
}

TEST(PaperPlane, TakesARectangleEitherWayUp) {
  const Normalized own = wideSideFirst({1.2, 1.8, 0.9});
  EXPECT_EQ(own.alpha, 1.8);
  EXPECT_EQ(own.beta, 1.2);
  EXPECT_TRUE(isRectangle(paperDesign()));
  EXPECT_FALSE(isRectangle(plateDesign()));
}

}  // namespace
}  // namespace phasing::samples
