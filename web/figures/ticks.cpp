#include "web/figures/ticks.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"

namespace phasing {
namespace {

std::string powerOfTen(int exponent) {
  if (exponent < 4) return significant(std::pow(10.0, exponent));
  constexpr std::array kRaised = {"⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  return exponent < 10 ? std::string("10") + kRaised[static_cast<size_t>(exponent - 4)] : "";
}

}  // namespace

double roundStep(double rough) {
  const double power = std::pow(10.0, std::floor(std::log10(rough)));
  for (const double multiple : {1, 2, 5}) {
    if (multiple * power >= rough * (1 - 1e-9)) return multiple * power;
  }
  return 10 * power;
}

int decimalsFor(double step) { return static_cast<int>(std::clamp(std::ceil(-std::log10(step) - 1e-9), 0.0, 15.0)); }

std::vector<Tick> ticksOf(const Axis& axis, double most) {
  std::vector<Tick> ticks;
  most = std::max(most, 2.0);
  if (axis.isLogarithmic) {
    const double decades = std::log10(axis.to / axis.from);
    const int stride = std::max(1, static_cast<int>(std::ceil(decades / most)));
    for (auto exponent = static_cast<int>(std::ceil(std::log10(axis.from))); std::pow(10.0, exponent) <= axis.to;
         exponent += stride) {
      ticks.push_back({std::pow(10.0, exponent), powerOfTen(exponent)});
    }
    return ticks;
  }
  const double range = axis.to - axis.from;
  if (!(range > 1e-13 * std::abs(axis.to)) || !std::isfinite(range)) return ticks;
  const double step = roundStep(range / most);
  for (double index = std::ceil(axis.from / step - 1e-9); index <= axis.to / step + 1e-9;) {
    ticks.push_back({index * step, fixed(index * step, decimalsFor(step))});
    index += 1;
  }
  return ticks;
}

std::string grouped(double count) {
  std::string digits = fixed(count, 0);
  if (digits.size() <= 4) return digits;
  for (size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, "\u00A0");
  return digits;
}

}  // namespace phasing
