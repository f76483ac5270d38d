#include "core/sections/higher_modes.h"

namespace phasing {

std::optional<PlacedMode> firstHigherMode(const SectionType& type, const Numbers& numbers) {
  // A cutoff changes so slowly along a taper that these few places find its peak to about 0.1%.
  constexpr size_t kPlaces = 8;
  const std::optional<HigherMode> uniform = type.higherMode(numbers);
  if (!uniform) return std::nullopt;
  PlacedMode first{*uniform, uniform->cutoff};
  const std::optional<size_t> taper = type.indexOf("taper");
  for (size_t place = 0; taper && numbers[*taper] > 0 && place < kPlaces; ++place) {
    const std::optional<HigherMode> mode =
        type.higherMode(type.alongTaper(numbers, evenlySpaced(0, 1, place, kPlaces + 1)));
    if (mode && mode->cutoff > first.mode.cutoff) first.mode = *mode;
  }
  return first;
}

}  // namespace phasing
