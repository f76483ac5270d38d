#include "core/fields/refinement.h"

#include <array>

#include "core/fields/bessel_ladder.h"
#include "tests/core/scattering_checks.h"

namespace phasing::samples {
namespace {

constexpr std::array<fields::Resolution, 3> kLadder = {{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}}};

Task<fields::Passage> lagging(double degrees) { co_return fields::Passage{{}, degrees * kDegree}; }

// A solver whose passes give these lags.
fields::Solve refined(std::array<double, 3> degrees, fields::Fidelity fidelity = fields::Fidelity::checked) {
  const auto pass = [degrees](fields::Resolution resolution, bool alongY) {
    return lagging(alongY ? degrees[resolution.functions] : 0);
  };
  return fields::refine(pass, kLadder, fidelity);
}

TEST(Refinement, GivesTheFinerOfTheFirstTwoPassesThatAgree) {
  EXPECT_DOUBLE_EQ(solved(refined({90, 90.01, 95})).lag, 90.01 * kDegree);
  EXPECT_DOUBLE_EQ(solved(refined({89, 90, 90.01})).lag, 90.01 * kDegree);
  EXPECT_DOUBLE_EQ(solved(refined({89, 90, 91}, fields::Fidelity::coarse)).lag, 89 * kDegree);
}

TEST(Refinement, RefusesPassesThatNeverAgree) {
  EXPECT_TRUE(holds(refusal(refined({89, 90, 90.03})), "differ by 0.03°, and the limit is 0.02°"));
  EXPECT_TRUE(holds(refusal(refined({90, kUndefined, 90})), "does not settle"));
}

// From SciPy's jv, on both sides of each change of method.
TEST(BesselLadder, MatchesKnownValues) {
  struct Known {
    double x, lowest, highest;
  };
  for (const Known& known : std::vector<Known>{{0.4, 0.927688319582, 0.000000000000},
                                               {16, -0.090881277864, 0.000000981384},
                                               {29, -0.080089382208, 0.078856329606},
                                               {31, 0.008400363717, 0.117712644249},
                                               {500, -0.010726628851, -0.003627943616}}) {
    std::array<double, 30> values = {};
    fields::besselLadder(1.0 / 6, known.x, values);
    EXPECT_NEAR(values.front(), known.lowest, 1e-11) << known.x;
    EXPECT_NEAR(values.back(), known.highest, 1e-11) << known.x;
  }
}

}  // namespace
}  // namespace phasing::samples
