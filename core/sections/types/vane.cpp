// A rectangular guide with a centred, full-height dielectric vane parallel to y.

#include <algorithm>
#include <cmath>

#include "core/sections/guide.h"
#include "core/sections/higher_modes.h"
#include "core/sections/shaped.h"
#include "core/sections/shapes.h"
#include "core/sections/slab_modes.h"
#include "core/sections/types.h"
#include "core/sections/types/vanes.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

constexpr size_t kA = 0;
constexpr size_t kB = 1;
constexpr size_t kThickness = 2;
constexpr size_t kPermittivity = 3;
constexpr size_t kLength = 4;
constexpr size_t kTaper = 5;

constexpr std::array kParameters = {sideA(19, 0.05),   sideB(19, 0.05), kVaneThickness,
                                    kVanePermittivity, kGuideLength,    kGuideTaper};

Slab slabOf(const Numbers& numbers, double share = 1) {
  return {numbers[kA], share * std::max(0.0, std::min(numbers[kThickness], numbers[kA])),
          std::max(numbers[kPermittivity], 1.0)};
}

Cutoffs cutoffsOf(const Numbers& numbers) {
  const Slab slab = slabOf(numbers);
  return {slab.cutoff(kEvenLse, 0), slab.cutoff(kEvenLsm, kPi / numbers[kB])};
}

class Vane final : public Shaped<Guide> {
 public:
  Vane()
      : Shaped({"vane", "vane", "Dielectric vane"_t, "A dielectric sheet slows the wave whose E lies along it."_t,
                kParameters}) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    if (numbers[kThickness] > numbers[kA]) {
      return Problem{"thickness",
                     "{0} is too large. Use at most {1}."_t(asReceived(numbers[kThickness]), asMost(numbers[kA]))};
    }
    // A taper begins in the empty guide, which must then propagate as well.
    Numbers tightest = numbers;
    if (numbers[kTaper] > 0) tightest[kThickness] = 0;
    for (const size_t side : {kA, kB}) {
      const auto margin = [side, wavelength](const Numbers& trial) {
        const Cutoffs found = cutoffsOf(trial);
        return (side == kA ? found.a : found.b) * kRangeSlack - wavelength;
      };
      if (margin(tightest) > 0) continue;
      return belowCutoff(numbers, wavelength, side, valueWhereZero(tightest, side, wavelength, margin));
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Cutoffs> cutoffs(const Numbers& numbers) const override { return cutoffsOf(numbers); }

  // Every other mode has more half-waves, along x or along y, than one of these.
  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    const Slab slab = slabOf(numbers);
    const double ky = kPi / numbers[kB];
    return firstOf({{"LSE11", slab.cutoff(kEvenLse, ky)},
                    {"LSM11", slab.cutoff(kOddLsm, ky)},
                    {"LSE20", slab.cutoff(kOddLse, 0)},
                    {"LSM02", slab.cutoff(kEvenLsm, 2 * ky)}});
  }

  [[nodiscard]] std::optional<HigherMode> excitedMode(const Numbers& numbers) const override {
    const Slab slab = slabOf(numbers);
    const double ky = kPi / numbers[kB];
    return firstOf({{"LSE12", slab.cutoff(kEvenLse, 2 * ky)},
                    {"LSM12", slab.cutoff(kOddLsm, 2 * ky)},
                    {"LSE30", slab.secondCutoff(kEvenLse, 0)},
                    {"LSM21", slab.secondCutoff(kEvenLsm, ky)},
                    {"LSE21", slab.cutoff(kOddLse, ky)},
                    {"LSM03", slab.cutoff(kEvenLsm, 3 * ky)}});
  }

  // A vane that nearly fills the guide gives hardly any phase.
  [[nodiscard]] std::optional<Variation> variation(const Numbers& numbers, double /*wavelength*/) const override {
    return Variation{kThickness, kA, 0.005 * numbers[kA], std::max(0.9 * numbers[kA], slabOf(numbers).thickness)};
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    const double a = numbers[kA];
    const double b = numbers[kB];
    const double thickness = numbers[kThickness];
    const double above = b / 2 + dimensionGap(a, b);
    Outline drawing = measuredBothWays(rectangle(a, b), a, b);
    if (thickness > 0) drawing.dielectric = rectangle(thickness, b);
    drawing.dimensions.push_back({kThickness, {-thickness / 2, above}, {thickness / 2, above}});
    return drawing;
  }

  [[nodiscard]] Numbers alongTaper(const Numbers& numbers, double share) const override {
    return {numbers[kA], numbers[kB], share * numbers[kThickness], numbers[kPermittivity]};
  }

 private:
  // A thick vane of high permittivity draws the field in abruptly, somewhere along the taper.
  [[nodiscard]] int taperPieces(const Numbers& numbers, double wavelength) const override {
    const Slab slab = slabOf(numbers);
    const double abruptness =
        2 * kPi * slab.thickness / wavelength * std::sqrt(slab.permittivity * (slab.permittivity - 1));
    return abruptness > 0 ? 1 + static_cast<int>(std::min(abruptness / 4, 31.0)) : 1;
  }

  [[nodiscard]] WallLoss wallLossAt(const Numbers& numbers, double wavelength, double share) const override {
    const Slab slab = slabOf(numbers, share);
    const double kSquared = square(2 * kPi / wavelength);
    return {slab.lsmWallLoss(kSquared, numbers[kB]), slab.lseWallLoss(kSquared, numbers[kB])};
  }

  [[nodiscard]] double phaseConstantX(const Numbers& numbers, double wavelength, double share) const override {
    const Slab slab = slabOf(numbers, share);
    const double kSquared = square(2 * kPi / wavelength);
    return std::sqrt(slab.permittivity * kSquared - slab.lsmSquare(kSquared) - square(kPi / numbers[kB]));
  }

  [[nodiscard]] double phaseRate(const Numbers& numbers, double wavelength, double share) const override {
    if (!(wavelength > 0 && numbers[kA] > 0 && numbers[kB] > 0)) return kUndefined;
    const Slab slab = slabOf(numbers, share);
    const double kSquared = square(2 * kPi / wavelength);
    const double acrossY = slab.lseSquare(kSquared);
    const double acrossX = slab.lsmSquare(kSquared) + square(kPi / numbers[kB]);
    const double inSlab = slab.permittivity * kSquared;
    return (acrossX - acrossY) / (std::sqrt(inSlab - acrossY) + std::sqrt(inSlab - acrossX));
  }

  [[nodiscard]] fields::ShapedGuide shape(const Numbers& numbers) const override {
    const Slab slab = slabOf(numbers);
    const double halfHeight = numbers[kB] / 2;
    const auto withVane = [&](double thickness) {
      return fields::CrossSection{.wall = fields::CrossSection::Wall::rectangle,
                                  .halfWidth = numbers[kA] / 2,
                                  .halfHeight = halfHeight,
                                  .insert = {thickness / 2, 0, halfHeight, slab.permittivity}};
    };
    return {withVane(0), withVane(slab.thickness), std::max(numbers[kLength], 0.0), numbers[kTaper]};
  }
};

}  // namespace

const SectionType& vaneType() {
  static const Vane kType;
  return kType;
}

}  // namespace phasing
