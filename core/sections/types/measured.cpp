#include "core/sections/types/measured.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/sections/types.h"

namespace phasing {
namespace {

// Among a network's quantities: the magnitudes of S31 and S42. Each phase comes next.
constexpr size_t kThroughX = 2 * (2 * 4 + 0);
constexpr size_t kThroughY = 2 * (3 * 4 + 1);
using NetworkPoint = std::array<double, 32>;

// A wave that is weaker than this has no phase to speak of.
constexpr double kFaintest = 1e-12;

constexpr std::array kParameters = {
    Parameter{.name = "phase",
              .label = "Added phase"_t,
              .help = "It adds to the lag in the data. Its tolerance spreads the parts."_t,
              .kind = Kind::angle,
              .least = -kInfinity,
              .isOptional = true},
    Parameter{.name = "amplitude",
              .label = "Added amplitude"_t,
              .help = "It adds to the gain of the wave with E along y over the other."_t,
              .kind = Kind::decibel,
              .least = -100,
              .leastIsAllowed = true,
              .most = 100,
              .isOptional = true}};

class Measured : public SectionType {
 public:
  explicit Measured(Traces traces)
      : SectionType({"measured", "measured", "Measured or simulated part"_t,
                     "A Touchstone file, or a table of phase and amplitude against frequency."_t, kParameters}),
        given(std::move(traces)) {}

  [[nodiscard]] Retardance retardance(const Numbers& numbers, double wavelength) const override {
    std::array<double, 2> table{};
    given.interpolate(kLightSpeed / wavelength, table);
    return imbalanceType().retardance({numbers[0] + table[0] / kDegree, numbers[1] + table[1]}, wavelength);
  }

 protected:
  Traces given;
};

class MeasuredNetwork final : public Measured {
 public:
  explicit MeasuredNetwork(Traces traces) : Measured(std::move(traces)) {
    // The lag turns far more slowly than either phase, so it is unwrapped itself, and sets the turns of y.
    const size_t middle = given.frequencies.size() / 2;
    Traces lags{1};
    for (size_t i = 0; i < given.frequencies.size(); ++i) lags.values.push_back(lagAt(given.row(i)));
    lags.unwrap(0);
    const double turns = lags.values[middle] - std::remainder(lags.values[middle], 2 * kPi);
    for (size_t i = 0; i < lags.values.size(); ++i) {
      given.values[i * given.width + kThroughY + 1] = given.row(i)[kThroughX + 1] - (lags.values[i] - turns);
    }
  }

  [[nodiscard]] bool isNetwork() const override { return true; }

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    const JonesMatrix through = network(numbers, wavelength).s21;
    if (std::min(std::abs(through.xx) + std::abs(through.yx), std::abs(through.xy) + std::abs(through.yy)) > kFaintest)
      return {};
    return Problem{"ports", "With these ports one polarization does not get through. Check their order."_t};
  }

  [[nodiscard]] Retardance retardance(const Numbers& numbers, double wavelength) const override {
    const NetworkPoint point = pointAt(wavelength);
    const Retardance added = imbalanceType().retardance(numbers, wavelength);
    return {lagAt(point) + added.phase,
            added.gain * std::max(point[kThroughY], kFaintest) / std::max(point[kThroughX], kFaintest)};
  }

  [[nodiscard]] FourPort network(const Numbers& numbers, double wavelength) const override {
    const NetworkPoint point = pointAt(wavelength);
    const auto blockAt = [&point](size_t row, size_t column) {
      const auto entry = [&](size_t down, size_t across) {
        const double* polar = &point[2 * (4 * (row + down) + column + across)];
        return std::polar(polar[0], polar[1]);
      };
      return JonesMatrix{entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1)};
    };
    const FourPort part{blockAt(0, 0), blockAt(0, 2), blockAt(2, 0), blockAt(2, 2)};
    return numbers[0] == 0 && numbers[1] == 0 ? part : star(part, imbalanceType().network(numbers, wavelength));
  }

 private:
  static double lagAt(std::span<const double> point) { return point[kThroughX + 1] - point[kThroughY + 1]; }

  [[nodiscard]] NetworkPoint pointAt(double wavelength) const {
    NetworkPoint point;
    given.interpolate(kLightSpeed / wavelength, point);
    return point;
  }
};

}  // namespace

std::unique_ptr<SectionType> measuredByTable(Traces table) { return std::make_unique<Measured>(std::move(table)); }

std::unique_ptr<SectionType> measuredByNetwork(Traces network) {
  return std::make_unique<MeasuredNetwork>(std::move(network));
}

const SectionType& measuredType() {
  static const Measured kType({2, {1}, {0, 0}});
  return kType;
}

}  // namespace phasing
