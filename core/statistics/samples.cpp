#include "core/statistics/samples.h"

#include <algorithm>

#include "core/math/normal.h"
#include "core/math/sobol.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/statistics/parts.h"

namespace phasing {
namespace {

Jones turnedBy(const Jones& wave, double degrees) {
  const double cos = std::cos(degrees * kDegree);
  const double sin = std::sin(degrees * kDegree);
  return {wave.x * cos - wave.y * sin, wave.x * sin + wave.y * cos};
}

// The wave after this fraction of a stage.
Jones through(const Jones& input, double angle, const Retardance& retardance, double fraction) {
  Jones wave = turnedBy(input, -angle);
  wave.y *= std::pow(retardance.gain, fraction);
  const double scale = 1 / std::sqrt(std::norm(wave.x) + std::norm(wave.y));
  const std::complex<double> lead = std::polar(scale, fraction * retardance.phase / 2);
  return turnedBy({wave.x * lead, wave.y * std::conj(lead)}, angle);
}

// Tapers cost many times the rest of a section. For a drawing, their phase to first order in the errors will do.
class Tapers {
 public:
  explicit Tapers(PartMaker& maker) : nominal_(maker.part().stages.size()) {
    for (size_t stage = 0; stage < nominal_.size() && isIdeal(maker.part()); ++stage) {
      nominal_[stage] = phaseIn(maker.part(), stage);
      for (size_t error = 0; error < maker.size() && nominal_[stage] != 0; ++error) {
        const Tolerance& tolerance = maker.tolerance(error);
        if (tolerance.stage != stage && tolerance.on != Tolerance::On::wavelength) continue;
        const double step = 0.01 * maker.sigma(error);
        maker.setError(error, step);
        const double rise = phaseIn(maker.part(), stage) - nominal_[stage];
        maker.setError(error, 0);
        if (std::isfinite(rise)) terms_.push_back({stage, error, rise / step});
      }
    }
  }

  Stokes waveAt(PartMaker& maker, std::span<const double> scores) {
    part_ = maker.partAt(scores);
    for (Stage& stage : part_.stages) setToZero(stage, "taper");
    phases_ = nominal_;
    for (const Term& term : terms_) phases_[term.stage] += term.slope * maker.error(term.error);
    return outputOf(part_, part_.wavelength, phases_).wave;
  }

  [[nodiscard]] bool matter() const { return !terms_.empty(); }

 private:
  struct Term {
    size_t stage;
    size_t error;
    double slope;
  };

  static void setToZero(Stage& stage, std::string_view parameter) {
    if (const std::optional<size_t> index = stage.type->indexOf(parameter)) stage.values[*index] = 0;
  }

  static double phaseIn(const Design& part, size_t index) {
    Stage stage = part.stages[index];
    setToZero(stage, "length");
    return stage.type->indexOf("taper") ? stage.type->retardance(stage.values, part.wavelength).phase : 0;
  }

  std::vector<double> nominal_;
  std::vector<Term> terms_;
  Design part_;
  std::vector<double> phases_;
};

}  // namespace

std::vector<Stokes> sampleWaves(const Design& design, size_t count) {
  PartMaker maker(preparedNow(design));
  if (!maker.varies()) return std::vector<Stokes>(count, outputOf(maker.part()).wave);
  Tapers tapers(maker);
  std::vector<double> scores(maker.size() + maker.echoCount());
  Sobol sobol(scores.size());
  std::vector<Stokes> waves;
  for (size_t i = 0; i < count; ++i) {
    sobol.next(scores);
    for (size_t echo = 0; echo < maker.echoCount(); ++echo) maker.setEcho(echo, scores[maker.size() + echo]);
    for (double& score : scores) score = normalScore(score);
    const Stokes wave = tapers.matter() ? tapers.waveAt(maker, scores) : outputOf(maker.partAt(scores)).wave;
    if (wave.exists()) waves.push_back(wave);
  }
  return waves;
}

std::vector<Jones> wavesAlong(const Design& design, size_t count) {
  const Design part = preparedNow(design);
  std::vector<Jones> waves;
  const auto stages = static_cast<double>(design.stages.size());
  Jones input = turnedBy({1, 0}, design.inputAngle);
  double start = 0;
  for (const Stage& stage : part.stages) {
    const Retardance retardance = retardanceOf(part, stage, part.wavelength);
    while (waves.size() < count) {
      const double fraction = evenlySpaced(0, stages, waves.size(), count) - start;
      if (fraction > 1) break;
      waves.push_back(through(input, stage.angle, retardance, fraction));
    }
    input = through(input, stage.angle, retardance, 1);
    ++start;
  }
  return waves;
}

}  // namespace phasing
