#include "core/sections/higher_modes.h"

#include <algorithm>

namespace phasing {

HigherMode firstOf(std::initializer_list<HigherMode> modes) {
  return std::max(modes,
                  [](const HigherMode& first, const HigherMode& second) { return first.cutoff < second.cutoff; });
}

std::optional<PlacedMode> firstHigherMode(const SectionType& type, const Numbers& numbers, Modes modes) {
  // A cutoff changes so slowly along a taper that these few places find its peak to about 0.1%.
  constexpr size_t kPlaces = 8;
  const auto firstIn = [&](const Numbers& section) {
    return modes == Modes::all ? type.higherMode(section) : type.excitedMode(section);
  };
  const std::optional<HigherMode> uniform = firstIn(numbers);
  if (!uniform) return std::nullopt;
  PlacedMode first{*uniform, uniform->cutoff};
  const std::optional<size_t> taper = type.indexOf("taper");
  const bool hasFeed = type.feedParameter() != nullptr && numbers[type.parameters().size()] > 0;
  const bool isTapered = taper && numbers[*taper] > 0;
  // A card or a ridge moves each cutoff one way as it grows, so the mouth will do.
  const size_t places = isTapered && !type.needsSolver() ? kPlaces : isTapered || hasFeed ? 1 : 0;
  for (size_t place = 0; place < places; ++place) {
    const std::optional<HigherMode> mode = firstIn(type.alongTaper(numbers, evenlySpaced(0, 1, place, kPlaces + 1)));
    if (mode && mode->cutoff > first.mode.cutoff) first.mode = *mode;
  }
  return first;
}

}  // namespace phasing
