#include "core/math/sparse_interpolant.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

#include "core/math/constants.h"

namespace phasing {
namespace {

// The first three are Gauss and Hermite's, which give a quadratic the best mean and slope. The others fill the gaps
// and the tails in turn.
constexpr std::array kNodes = {0.0, std::numbers::sqrt3, -std::numbers::sqrt3, 3.1, -3.1, 0.8, -0.8, 4.2, -4.2};

double nodeOf(char degree) { return kNodes[static_cast<unsigned char>(degree)]; }

}  // namespace

template <size_t Count>
std::array<double, Count> SparseInterpolant::firstAt(std::span<const double> point) const {
  std::array<double, kMostTerms + 1> polynomials;
  polynomials[0] = 1;
  std::array<double, Count> sums{};
  size_t number = 0;
  for (const Term& term : terms_) {
    const double polynomial = polynomials[++number] = polynomials[term.parent] * (point[term.variable] - term.root);
    for (size_t i = 0; i < Count; ++i) sums[i] += polynomial * term.coefficients[i];
  }
  return sums;
}

std::array<double, 2> SparseInterpolant::headAt(std::span<const double> point) const { return firstAt<2>(point); }

SparseInterpolant::Outputs SparseInterpolant::at(std::span<const double> point) const {
  return firstAt<kOutputs>(point);
}

InterpolantGrower::InterpolantGrower(std::vector<bool> isVaried)
    : isVaried_(std::move(isVaried)), linearSurpluses_(isVaried_.size()) {
  const Degrees origin(isVaried_.size(), '\0');
  known_[origin] = {0, 0};
  offerAbove(origin);
}

std::vector<double> InterpolantGrower::nextPoint() const {
  std::vector<double> point;
  for (const char degree : offers_.back().degrees) point.push_back(nodeOf(degree));
  return point;
}

void InterpolantGrower::report(const SparseInterpolant::Outputs& values) {
  const std::vector<double> point = nextPoint();
  const Degrees degrees = std::move(offers_.back().degrees);
  offers_.pop_back();

  double polynomial = 1;
  for (size_t variable = 0; variable < degrees.size(); ++variable) {
    for (char lower = 0; lower < degrees[variable]; ++lower) polynomial *= point[variable] - nodeOf(lower);
  }
  SparseInterpolant::Outputs coefficients = grown_.at(point);
  double surplus = 0;
  for (size_t i = 0; i < coefficients.size(); ++i) {
    surplus = std::hypot(surplus, values[i] - coefficients[i]);
    coefficients[i] = (values[i] - coefficients[i]) / polynomial;
  }

  const size_t variable = degrees.find_first_not_of('\0');
  Degrees parent = degrees;
  --parent[variable];
  const uint16_t parentNumber = known_[parent].number;
  grown_.terms_.push_back({parentNumber, static_cast<uint16_t>(variable), nodeOf(parent[variable]), coefficients});
  known_[degrees] = {static_cast<uint16_t>(grown_.size()), surplus};
  if (parentNumber == 0) linearSurpluses_[variable] = surplus;
  offerAbove(degrees);
}

void InterpolantGrower::offerAbove(const Degrees& degrees) {
  for (size_t variable = 0; variable < degrees.size(); ++variable) {
    Offer offer{degrees, 0};
    if (!isVaried_[variable] || static_cast<size_t>(++offer.degrees[variable]) == kNodes.size()) continue;
    offer.likelySize = likelySizeOf(offer.degrees);
    if (std::isnan(offer.likelySize)) continue;
    const auto place = std::find_if(offers_.begin(), offers_.end(),
                                    [&offer](const Offer& other) { return other.likelySize >= offer.likelySize; });
    offers_.insert(place, std::move(offer));
  }
}

// Each degree more in a variable scales a term by about that variable's own effect. Undefined while a term below is
// missing.
double InterpolantGrower::likelySizeOf(Degrees degrees) const {
  constexpr double kBeforeAllOthers = 1e9;
  const int total = std::accumulate(degrees.begin(), degrees.end(), 0);
  double size = 0;
  for (size_t variable = 0; variable < degrees.size(); ++variable) {
    if (degrees[variable] == 0) continue;
    if (degrees[variable] == total && total <= 2) return kBeforeAllOthers / total;
    --degrees[variable];
    const auto below = known_.find(degrees);
    ++degrees[variable];
    if (below == known_.end()) return kUndefined;
    size = std::max(size, below->second.surplus * linearSurpluses_[variable]);
  }
  return size;
}

}  // namespace phasing
