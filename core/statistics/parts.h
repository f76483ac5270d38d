// The parts that a design's tolerances allow, and what comes out of one.
#pragma once

#include <span>
#include <vector>

#include "core/design/design.h"
#include "core/design/error_law.h"

namespace phasing {

// One number of a design that can have a tolerance.
struct Tolerance {
  using On = ErrorPlace::On;

  On on;
  size_t stage = 0;
  size_t parameter = 0;  // Among the stage's values, or its lists.
  double limit = 0;

  [[nodiscard]] ErrorPlace place() const { return {on, stage, parameter}; }
};

// Each stage's parameters, in a cascade its angle, and any feed, lists and gap that it has; then the wavelength and the
// input angle. Zeros are included.
std::vector<Tolerance> tolerancesOf(const Design& design);

// The value that the tolerance is on, or the least in its list.
double smallestValueOf(Design design, const Tolerance& tolerance);

void setLimit(Design& design, const Tolerance& tolerance, double limit);
Design withScaledTolerances(Design design, double factor);

bool isOffCentre(const Design& design);

// The same parts, with each size stated as the middle of its zone.
Design middleOf(const Design& design);

// In GHz. A built part keeps its lengths.
Design atFrequency(Design design, double frequency);

struct Output {
  Stokes wave;
  double stagePhase;          // That of the last stage.
  bool isWellMatched = true;  // Whether both return losses meet the design's limit.
};

// `extraPhases`, if there are any, are added to the own phases of ideal stages.
Output outputOf(const Design& part, double wavelength, std::span<const double> extraPhases = {});
inline Output outputOf(const Design& part) { return outputOf(part, part.wavelength); }

// In radians: the phase of a lone stage, or else how far Ey lags Ex at the output.
double phaseOf(const Design& part, const Output& output);

// The retardance of the first stage.
Retardance retardanceOf(const Design& part);

// Whether echoes or a limit on the return loss matter, so that the stages' retardances do not say all.
bool needsFourPorts(const Design& part);

// Makes one part at a time. Each has one error for each tolerance that is not 0, or for each member of its list.
class PartMaker {
 public:
  explicit PartMaker(const Design& design);
  PartMaker(const PartMaker&) = delete;
  PartMaker& operator=(const PartMaker&) = delete;
  ~PartMaker();

  [[nodiscard]] size_t size() const { return errors_.size(); }
  [[nodiscard]] const Tolerance& tolerance(size_t index) const { return errors_[index].tolerance; }
  [[nodiscard]] double sigma(size_t index) const { return errors_[index].sigma; }
  [[nodiscard]] const ErrorLaw& law(size_t index) const { return errors_[index].law; }
  [[nodiscard]] bool areIndependent() const { return loadings_.isIdentity(); }
  [[nodiscard]] const Loadings& loadings() const { return loadings_; }
  [[nodiscard]] bool isAnyBounded() const;
  [[nodiscard]] const Design& part() const { return part_; }

  // In the tolerance's own unit.
  void setError(size_t index, double error) {
    *errors_[index].value = errors_[index].nominal + error * errors_[index].unit;
  }

  [[nodiscard]] double error(size_t index) const {
    const Error& one = errors_[index];
    return one.unit == 0 ? 0 : (*one.value - one.nominal) / one.unit;
  }

  // The error that has the same rank as `score` has in a standard normal distribution.
  [[nodiscard]] double errorAt(size_t index, double score) const;
  void setScore(size_t index, double score) { setError(index, errorAt(index, score)); }

  // From independent scores, which it correlates.
  const Design& partAt(std::span<const double> scores);

  // The same with one score, and all others 0.
  const Design& partAlong(size_t index, double score);

  // To first order, and from the stated sizes: the errors that this many sigmas of one independent score make.
  void moveAlong(size_t index, double sigmas);

  // The change in the first stage's phase over one such sigma, in radians. The squares of these add.
  double phaseSlope(size_t index);
  double phaseSlope(size_t index, double (*phaseOfPart)(const Design&));

  // The mismatches' phases are unknown, so each is a uniform error, apart from those above. The echoes are left out
  // until one is set. `share` runs from 0 to 1.
  [[nodiscard]] size_t echoCount() const { return echoes_.size(); }
  void setEcho(size_t index, double share);

  [[nodiscard]] bool varies() const { return size() + echoCount() > 0; }

 private:
  struct Error {
    Tolerance tolerance;
    double* value;  // In part_.
    double nominal;
    double unit;
    ErrorLaw law;
    double sigma;
  };

  Design part_;
  std::vector<Error> errors_;
  Loadings loadings_;
  std::vector<double> scores_;  // Room for the correlated ones.
  std::vector<size_t> echoes_;  // Among the mismatch's phases.
};

}  // namespace phasing
