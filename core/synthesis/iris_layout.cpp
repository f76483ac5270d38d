#include "core/synthesis/iris_layout.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "core/design/design.h"
#include "core/fields/iris_chain.h"
#include "core/synthesis/iris_family.h"
#include "core/synthesis/least_pth.h"

namespace phasing {
namespace {

using Variables = std::vector<double>;

constexpr double kDecibelsInNeper = 20 / std::numbers::ln10;

// These two count alike: an axial ratio of 0.25 dB in nepers, and a return loss of 35 dB.
constexpr double kGoodImbalance = 0.25 / kDecibelsInNeper;
constexpr double kGoodReflection = 0.01778;

// Once both are met, the reflection may count up to this much more, while the axial ratio keeps a margin.
constexpr double kMostMatchWeight = 3;
constexpr double kMostTraded = 0.95;

// The starts. Sides are in wavelengths at the top of the band, and pitches in guide wavelengths at its middle. A pitch
// near a quarter cancels reflections in pairs. Shorter ones act as a corrugated wall, whose lag is flatter.
constexpr std::array<double, 3> kStartSides = {0.75, 0.9, 1.03};
constexpr std::array<double, 3> kStartPitches = {0.15, 0.23, 0.32};

struct Round {
  size_t entrants;
  int steps;
  double power;
  fields::Resolution resolution;
};

// A low power has few local minima, and a high one evens the ripple. Only the last rounds need the lag to 0.01°.
constexpr fields::Resolution kRough = {4, 12, 2};
constexpr fields::Resolution kFine = {6, 24, 3};
constexpr std::array<Round, 5> kRounds = {{{kStartSides.size() * kStartPitches.size(), 4, 4, kRough},
                                           {3, 8, 6, kRough},
                                           {1, 15, 16, kRough},
                                           {1, 20, 64, kRough},
                                           {1, 8, 128, kFine}}};
constexpr Round kTradeRound = {1, 15, 64, kRough};  // Before the last.

// The logarithm of what the part does to Ey over Ex, against what it should. Its size is the axial ratio in nepers.
Complex imbalance(const Scattering& part, double lag) {
  return {std::log(std::norm(part.y.s21) / std::norm(part.x.s21)) / 2, lag - part.lag};
}

// In dB. The size of tanh(imbalance/2) is the wrong hand over the right one, and beyond 1 the hand has turned.
double axialRatio(Complex imbalance) {
  if (std::abs(imbalance.imag()) >= kPi / 2) return kInfinity;
  const double cosh = std::cosh(imbalance.real());
  const double cos = std::cos(imbalance.imag());
  return 2 * kDecibelsInNeper * std::atanh(std::sqrt((cosh - cos) / (cosh + cos)));
}

// Closer together toward the ends of the band, as the ripples are.
double wavelengthAt(const IrisRequest& request, size_t index, size_t count) {
  const double share = square(std::sin(evenlySpaced(0, kPi / 2, index, count)));
  return kLightSpeed / (request.from + (request.to - request.from) * share);
}

// A row ripples about once for each iris in an octave, and each ripple needs a few points.
size_t frequenciesFor(const IrisRequest& request) {
  constexpr size_t kFewest = 5;
  constexpr double kPairsPerRipple = 1.2;
  return kFewest +
         2 * static_cast<size_t>(std::ceil(kPairsPerRipple * request.count * std::log2(request.to / request.from)));
}

// One row, at any wavelength.
class Row {
 public:
  Row(fields::IrisGuide guide, const fields::Resolution& resolution)
      : guide_(std::move(guide)), x_(false, resolution), y_(true, resolution) {
    for (const double height : guide_.heights) {
      x_.add(1 - 2 * height / guide_.b);
      y_.add(1 - 2 * height / guide_.b);
    }
  }

  [[nodiscard]] Scattering at(double wavelength) const {
    const fields::Passage x = solve(x_, wavelength);
    const fields::Passage y = solve(y_, wavelength);
    return {x.port, y.port, y.lag - x.lag};
  }

 private:
  [[nodiscard]] fields::Passage solve(const fields::IrisOpenings& openings, double wavelength) const {
    fields::IrisChain chain(guide_, openings, {wavelength});
    while (chain.advance()) {
    }
    return chain.finish();
  }

  fields::IrisGuide guide_;
  fields::IrisOpenings x_;
  fields::IrisOpenings y_;
};

// For each frequency the imbalance and the two reflections, each over its good value.
Task<Residuals> residualsOf(Row row, IrisRequest request, double matchWeight) {
  const size_t count = frequenciesFor(request);
  Residuals residuals;
  for (size_t i = 0; i < count; ++i) {
    const Scattering part = row.at(wavelengthAt(request, i, count));
    residuals.push_back(imbalance(part, request.lag) / kGoodImbalance);
    // A symmetric, lossless part's s11/s21 is imaginary. Without the turning phase it is more nearly linear in the
    // sizes.
    for (const TwoPort& port : {part.x, part.y}) {
      residuals.push_back((port.s11 / port.s21).imag() * matchWeight / kGoodReflection);
    }
    co_yield Pause{};
  }
  co_return residuals;
}

// A start whose heights give about the right lag in the middle of the band.
Variables startFrom(const IrisFamily& family, const IrisRequest& request, double sideInWavelengths, double pitch) {
  constexpr double kFirstHeight = 0.1;  // Of the side. A start need only be near, so a few corrections will do.
  constexpr int kCorrections = 3;
  const double wavelength = 2 * kLightSpeed / (request.from + request.to);
  const double side =
      std::clamp(sideInWavelengths * kLightSpeed / request.to, std::exp(family.least()[0]), std::exp(family.most()[0]));
  const double share = pitch * wavelength / std::sqrt(square(side) - square(wavelength / 2));
  double height = kFirstHeight;
  for (int i = 0; i < kCorrections; ++i) {
    const double lag = Row(family.guide(family.tapered(side, height, share)), kRough).at(wavelength).lag;
    // The lag goes about as the heights squared.
    if (lag > 0) height *= std::sqrt(request.lag / lag);
  }
  return family.tapered(side, height, share);
}

// Over the band, each over its good value.
struct Worst {
  double imbalance = 0;
  double reflection = 0;

  explicit Worst(const Residuals& residuals) {
    for (size_t i = 0; i < residuals.size(); ++i) {
      double& worst = i % 3 == 0 ? imbalance : reflection;
      worst = std::max(worst, std::abs(residuals[i]));
    }
  }
};

LeastPth problemFor(const IrisRequest& request, const Round& round, double matchWeight) {
  const IrisFamily family(request);
  const auto residuals = [=](const Variables& point) {
    return residualsOf({family.guide(point), round.resolution}, request, matchWeight);
  };
  return {residuals, family.least(), family.most(), round.power};
}

// Dispersion holds the axial ratio up, so a little of it often buys a far better match. The trade is taken where both
// figures stay good and their product falls. Gives the weight that the match then has. `best` must outlive the task.
Task<double> tradeForMatch(IrisRequest request, Descent* best) {
  const LeastPth even = problemFor(request, kTradeRound, 1);
  const Worst before(co_await even.residuals(best->point));
  const double weight = std::min(1 / square(std::max(before.imbalance, before.reflection)), kMostMatchWeight);
  if (weight <= 1) co_return 1;
  const LeastPth weighted = problemFor(request, kTradeRound, weight);
  const Descent traded = co_await descend(&weighted, *best, kTradeRound.steps);
  const Worst after(co_await even.residuals(traded.point));
  if (after.imbalance > kMostTraded || after.imbalance * after.reflection >= before.imbalance * before.reflection)
    co_return 1;
  *best = traded;
  co_return weight;
}

// To a power of ten that is less than a 10000th of the side, which moves the lag by a few hundredths of a degree.
fields::IrisGuide rounded(fields::IrisGuide guide) {
  const double scale = std::pow(10, std::ceil(4 - std::log10(guide.a)));
  const auto round = [scale](double& size) { size = std::round(size * scale) / scale; };
  round(guide.a);
  round(guide.b);
  std::for_each(guide.heights.begin(), guide.heights.end(), round);
  std::for_each(guide.gaps.begin(), guide.gaps.end(), round);
  return guide;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the task outlives the call.
Task<Result<IrisLayout>> measure(fields::IrisGuide guide, IrisRequest request) {
  constexpr size_t kRefinement = 4;  // Of the search's frequencies, so that the peaks between them are seen.
  const size_t count = kRefinement * (frequenciesFor(request) - 1) + 1;
  IrisLayout layout = {guide, 0, kInfinity};
  for (size_t i = 0; i < count; ++i) {
    const fields::Conditions conditions = {wavelengthAt(request, i, count)};
    const Result<Scattering> part = co_await fields::solveIrises(guide, conditions, fields::Fidelity::checked);
    if (!part) co_return Problem{"", part.problem().message};
    const double reflected = std::max(std::norm(part->x.s11), std::norm(part->y.s11));
    layout.worstAxialRatio = std::max(layout.worstAxialRatio, axialRatio(imbalance(*part, request.lag)));
    layout.worstReturnLoss = std::min(layout.worstReturnLoss, -10 * std::log10(reflected));
    co_yield Pause{};
  }
  co_return layout;
}

// The share of the bar that one entrant of a round takes. What is left over is for the last measurement.
double shareOf(const Round& round) {
  constexpr double kShareOfRounds = 0.95;
  double total = kTradeRound.steps;
  for (const Round& each : kRounds) total += each.entrants * each.steps;
  return kShareOfRounds * round.steps / total;
}

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): the task outlives the call.
Task<Result<IrisLayout>> layOutIrises(IrisRequest request, std::shared_ptr<double> progress) {
  if (auto problem = checkRequest(request)) co_return *problem;
  if (!progress) progress = std::make_shared<double>();
  *progress = 0;
  const IrisFamily family(request);
  std::vector<Descent> entrants;
  for (const double side : kStartSides) {
    for (const double pitch : kStartPitches) {
      entrants.push_back({startFrom(family, request, side, pitch)});
      co_yield Pause{};
    }
  }

  double matchWeight = 1;
  for (const Round& round : kRounds) {
    entrants.resize(round.entrants);
    if (&round == &kRounds.back()) {
      matchWeight = co_await tradeForMatch(request, entrants.data());
      *progress += shareOf(kTradeRound);
    }
    const LeastPth problem = problemFor(request, round, matchWeight);
    for (size_t i = 0; i < entrants.size(); ++i) {
      entrants[i] = co_await descend(&problem, entrants[i], round.steps);
      // The best stay in front.
      for (size_t j = i; j > 0 && entrants[j].norm < entrants[j - 1].norm; --j) std::swap(entrants[j], entrants[j - 1]);
      *progress += shareOf(round);
    }
  }
  const Result<IrisLayout> layout = co_await measure(rounded(family.guide(entrants[0].point)), request);
  *progress = 1;
  co_return layout;
}

}  // namespace phasing
