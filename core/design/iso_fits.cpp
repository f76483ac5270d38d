#include "core/design/iso_fits.h"

#include <array>
#include <cstdint>

#include "core/math/constants.h"

namespace phasing {

double fitWidth(int grade, double size) {
  using Row = std::array<uint16_t, 13>;
  static constexpr Row kSizesUpTo = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};
  // In µm, from the finest grade.
  static constexpr std::array kWidths = {Row{4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27},
                                         Row{6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40},
                                         Row{10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63},
                                         Row{14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97},
                                         Row{25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155},
                                         Row{40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250},
                                         Row{60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400}};
  for (size_t i = 0; i < kSizesUpTo.size(); ++i) {
    if (size <= kSizesUpTo[i]) return kWidths[grade - kFinestGrade][i] / 1000.0;
  }
  return kUndefined;
}

}  // namespace phasing
