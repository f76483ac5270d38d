// The nominal wave on its way through the stages. It is declared in samples.h.
#include <cmath>

#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/statistics/samples.h"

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

}  // namespace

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
