#include "core/statistics/samples.h"

#include "core/math/normal.h"
#include "core/math/sobol.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/statistics/parts.h"

namespace phasing {

Task<std::vector<Stokes>> wavesOfParts(Design design, size_t count) {
  PartMaker maker(design);
  if (!maker.varies()) co_return std::vector<Stokes>(count, outputOf(design).wave);
  std::vector<double> scores(maker.size() + maker.echoCount());
  Sobol sobol(scores.size());
  std::vector<Stokes> waves;
  for (size_t i = 0; i < count; ++i) {
    sobol.next(scores);
    for (size_t echo = 0; echo < maker.echoCount(); ++echo) maker.setEcho(echo, scores[maker.size() + echo]);
    for (double& score : scores) score = normalScore(score);
    const Design& part = maker.partAt(scores);
    co_await solveAhead(part, part.wavelength);
    const Stokes wave = outputOf(part).wave;
    if (wave.exists()) waves.push_back(wave);
    if (i % 16 == 15) co_yield Pause{};
  }
  co_return waves;
}

std::vector<Stokes> sampleWaves(const Design& design, size_t count) {
  return wavesOfParts(preparedNow(design), count).finish();
}

}  // namespace phasing
