#include "core/math/normal_lanes.h"

namespace phasing {

using lanes::all;
using lanes::Floats;

void scoresToShares(lanes::Block& block) {
  constexpr float kAllButOne = 6;  // erf is 1 from here on.
  for (Floats& value : block) {
    const Floats x = lanes::min(lanes::abs(value) * (1 / std::numbers::sqrt2_v<float>), all(kAllButOne));
    const Floats t = 1 / (1 + 0.3275911F * x);
    const Floats sum =
        t * (0.254829592F + t * (-0.284496736F + t * (1.421413741F + t * (-1.453152027F + t * 1.061405429F))));
    value = lanes::withSignOf(0.5F - 0.5F * sum * lanes::exp(-x * x), value);
  }
}

void sharesToScores(lanes::Block& block) {
  constexpr std::array kMiddle = {2.81022636e-08F, 3.43273939e-07F, -3.5233877e-06F, -4.39150654e-06F, 0.00021858087F,
                                  -0.00125372503F, -0.00417768164F, 0.246640727F,    1.50140941F};
  constexpr std::array kTail = {-0.000200214257F, 0.000100950558F, 0.00134934322F, -0.00367342844F, 0.00573950773F,
                                -0.0076224613F,   0.00943887047F,  1.00167406F,    2.83297682F};
  for (Floats& value : block) {
    const Floats x = value + value;
    const Floats w = 0 - lanes::log(lanes::max((1 - x) * (1 + x), all(0x1p-23)));
    const lanes::Mask isMiddle = w < 5;
    const Floats t = lanes::select(isMiddle, w - 2.5F, lanes::sqrt(w) - 3);
    Floats sum{};
    for (size_t i = 0; i < kMiddle.size(); ++i) sum = sum * t + lanes::select(isMiddle, all(kMiddle[i]), all(kTail[i]));
    value = std::numbers::sqrt2_v<float> * x * sum;
  }
}

}  // namespace phasing
