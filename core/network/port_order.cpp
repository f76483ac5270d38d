#include "core/network/port_order.h"

#include <algorithm>
#include <cmath>

#include "core/math/constants.h"

namespace phasing {
namespace {

constexpr size_t kWidth = 32;

size_t placeOf(size_t row, size_t column) { return 2 * (4 * row + column); }

void copyEntry(double* to, const double* from) { std::copy_n(from, 2, to); }

}  // namespace

PortOrder likeliestPorts(const Traces& fourPort) {
  constexpr std::array kOrders = {PortOrder{0, 1, 2, 3}, PortOrder{0, 2, 1, 3}, PortOrder{0, 1, 3, 2},
                                  PortOrder{0, 2, 3, 1}, PortOrder{0, 3, 1, 2}, PortOrder{0, 3, 2, 1}};
  constexpr double kNearlyAll = 0.9;
  constexpr double kSome = 0.1;
  std::array<double, kWidth> powers{};
  for (size_t i = 0; i < fourPort.values.size(); ++i) powers[i % kWidth / 2 * 2] += square(fourPort.values[i]);
  const auto alongOf = [&powers](PortOrder to) {
    return powers[placeOf(to[2], to[0])] + powers[placeOf(to[3], to[1])];
  };
  const auto allOf = [&](PortOrder to) { return alongOf(to) + alongOf({to[0], to[1], to[3], to[2]}); };
  double most = 0;
  for (const PortOrder order : kOrders) most = std::max(most, allOf(order));
  for (const PortOrder order : kOrders) {
    if (allOf(order) >= kNearlyAll * most && alongOf(order) >= kSome * most) return order;
  }
  return kOrders.front();
}

Traces inPolarForm(Traces network, double sign) {
  for (size_t i = 0; i < network.values.size(); i += 2) {
    const double real = network.values[i];
    const double imaginary = network.values[i + 1];
    network.values[i] = std::sqrt(square(real) + square(imaginary));
    network.values[i + 1] = sign * std::atan2(imaginary, real);
  }
  for (size_t phase = 1; phase < network.width; phase += 2) network.unwrap(phase);
  return network;
}

Traces inOurOrder(Traces fourPort, PortOrder order) {
  std::array<double, kWidth> point;
  for (size_t first = 0; first < fourPort.values.size(); first += kWidth) {
    std::copy_n(&fourPort.values[first], kWidth, point.begin());
    for (size_t i = 0; i < 16; ++i)
      copyEntry(&fourPort.values[first + 2 * i], &point[placeOf(order[i / 4], order[i % 4])]);
  }
  return fourPort;
}

Traces sideBySide(const Traces& twoPortX, const Traces& twoPortY) {
  const std::vector<double>& ofX = twoPortX.frequencies;
  const std::vector<double>& ofY = twoPortY.frequencies;
  Traces both{kWidth};
  for (size_t x = 0, y = 0; x < ofX.size() && y < ofY.size();) {
    const double frequency = std::min(ofX[x], ofY[y]);
    if (frequency >= std::max(ofX.front(), ofY.front())) both.frequencies.push_back(frequency);
    x += ofX[x] == frequency ? 1 : 0;
    y += ofY[y] == frequency ? 1 : 0;
  }
  both.values.resize(kWidth * both.frequencies.size());
  std::array<double, 8> point;
  for (size_t i = 0; i < both.frequencies.size(); ++i) {
    for (size_t axis = 0; axis < 2; ++axis) {
      (axis == 0 ? twoPortX : twoPortY).interpolate(both.frequencies[i], point);
      for (size_t entry = 0; entry < 4; ++entry) {
        copyEntry(&both.values[i * kWidth + placeOf(entry / 2 * 2 + axis, entry % 2 * 2 + axis)], &point[2 * entry]);
      }
    }
  }
  return both;
}

bool fillReverse(Traces& fourPort) {
  // −200 dB, which is how some write a zero.
  constexpr double kNothing = 1.01e-10;
  const auto forEachWayBack = [&fourPort](const auto& visit) {
    for (size_t first = 0; first < fourPort.values.size(); first += kWidth) {
      for (size_t i = 0; i < 4; ++i) {
        visit(&fourPort.values[first + placeOf(i / 2, 2 + i % 2)], &fourPort.values[first + placeOf(2 + i % 2, i / 2)]);
      }
    }
  };
  bool isMissing = true;
  forEachWayBack(
      [&isMissing](const double* back, const double* /*forth*/) { isMissing = isMissing && *back < kNothing; });
  if (isMissing) forEachWayBack(copyEntry);
  return isMissing;
}

}  // namespace phasing
