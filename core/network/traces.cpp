#include "core/network/traces.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

#include "core/base/format.h"
#include "core/math/constants.h"

namespace phasing {

Problem atLine(size_t line, const Text& cause) { return {"", "Line {0}: {1}"_t(std::to_string(line), cause)}; }

std::optional<Problem> Traces::order(const std::vector<size_t>& lines) {
  if (std::adjacent_find(frequencies.begin(), frequencies.end(), std::greater_equal()) == frequencies.end()) return {};
  std::vector<size_t> points(frequencies.size());
  std::iota(points.begin(), points.end(), 0);
  // A heap sorts in far less code than std::sort.
  const auto isEarlier = [this](size_t a, size_t b) {
    return std::pair(frequencies[a], a) < std::pair(frequencies[b], b);
  };
  std::make_heap(points.begin(), points.end(), isEarlier);
  std::sort_heap(points.begin(), points.end(), isEarlier);
  Traces ordered{width};
  for (size_t i = 0; i < points.size(); ++i) {
    const std::span<const double> own = row(points[i]);
    if (i > 0 && frequencies[points[i]] == frequencies[points[i - 1]]) {
      if (std::equal(own.begin(), own.end(), row(points[i - 1]).begin())) continue;
      return atLine(lines[points[i]], "Line {0} has the same frequency, with other values. Keep one of the two."_t(
                                          std::to_string(lines[points[i - 1]])));
    }
    ordered.frequencies.push_back(frequencies[points[i]]);
    for (const double value : own) ordered.values.push_back(value);
  }
  *this = std::move(ordered);
  return std::nullopt;
}

void Traces::unwrap(size_t quantity) {
  for (size_t at = width + quantity; at < values.size(); at += width) {
    values[at] -= 2 * kPi * std::round((values[at] - values[at - width]) / (2 * kPi));
  }
}

void Traces::interpolate(double frequency, std::span<double> into) const {
  const auto after = static_cast<size_t>(std::upper_bound(frequencies.begin(), frequencies.end() - 1, frequency) -
                                         frequencies.begin());
  const size_t before = std::max<size_t>(after, 1) - 1;
  const double step = frequencies[after] - frequencies[before];
  const double share = step > 0 ? std::min((frequency - frequencies[before]) / step, 1.0) : 0;
  for (size_t i = 0; i < width; ++i) into[i] = row(before)[i] + share * (row(after)[i] - row(before)[i]);
}

}  // namespace phasing
