#include "core/design/stock_sizes.h"

#include <array>
#include <optional>
#include <string>

#include "core/base/format.h"
#include "core/base/scanning.h"
#include "core/design/numeral.h"
#include "core/design/phrases.h"
#include "core/design/spelling.h"

namespace phasing {
namespace {

struct Waveguide {
  int number;              // After "WR".
  const char* otherNames;  // British and IEC.
  double a;                // Inside, in mm.
  double b;
  double from;  // The usual band, in GHz.
  double to;
};

constexpr std::array kWaveguides = {
    Waveguide{430, "wg8|r22", 109.22, 54.61, 1.72, 2.6},      Waveguide{340, "wg9a|r26", 86.36, 43.18, 2.2, 3.3},
    Waveguide{284, "wg10|r32", 72.136, 34.036, 2.6, 3.95},    Waveguide{229, "wg11a|r40", 58.166, 29.083, 3.3, 4.9},
    Waveguide{187, "wg12|r48", 47.5488, 22.1488, 3.95, 5.85}, Waveguide{159, "wg13|r58", 40.386, 20.193, 4.9, 7.05},
    Waveguide{137, "wg14|r70", 34.8488, 15.7988, 5.85, 8.2},  Waveguide{112, "wg15|r84", 28.4988, 12.6238, 7.05, 10},
    Waveguide{90, "wg16|r100", 22.86, 10.16, 8.2, 12.4},      Waveguide{75, "wg17|r120", 19.05, 9.525, 10, 15},
    Waveguide{62, "wg18|r140", 15.7988, 7.8994, 12.4, 18},    Waveguide{51, "wg19|r180", 12.954, 6.477, 15, 22},
    Waveguide{42, "wg20|r220", 10.668, 4.318, 18, 26.5},      Waveguide{34, "wg21|r260", 8.636, 4.318, 22, 33},
    Waveguide{28, "wg22|r320", 7.112, 3.556, 26.5, 40},       Waveguide{22, "wg23|r400", 5.6896, 2.8448, 33, 50},
    Waveguide{19, "wg24|r500", 4.7752, 2.3876, 40, 60},       Waveguide{15, "wg25|r620", 3.7592, 1.8796, 50, 75},
    Waveguide{12, "wg26|r740", 3.0988, 1.5494, 60, 90},       Waveguide{10, "wg27|r900", 2.54, 1.27, 75, 110},
    Waveguide{8, "wg28|r1200", 2.032, 1.016, 90, 140},        Waveguide{6, "wg29|r1400", 1.651, 0.8255, 110, 170},
    Waveguide{5, "wg30|r1800", 1.2954, 0.6477, 140, 220},     Waveguide{4, "wg31|r2200", 1.0922, 0.5461, 172, 260},
    Waveguide{3, "wg32|r2600", 0.8636, 0.4318, 220, 330}};

constexpr std::array kCopperPipes = {
    CopperPipe{"1/2 in type K", 13.386}, CopperPipe{"1/2 in type L", 13.843}, CopperPipe{"1/2 in type M", 14.453},
    CopperPipe{"3/4 in type K", 18.923}, CopperPipe{"3/4 in type L", 19.939}, CopperPipe{"3/4 in type M", 20.599},
    CopperPipe{"1 in type K", 25.273},   CopperPipe{"1 in type L", 26.035},   CopperPipe{"1 in type M", 26.797},
    CopperPipe{"15 x 0.7 mm", 13.6},     CopperPipe{"15 x 0.8 mm", 13.4},     CopperPipe{"15 x 1 mm", 13},
    CopperPipe{"22 x 0.9 mm", 20.2},     CopperPipe{"22 x 1 mm", 20},         CopperPipe{"22 x 1.1 mm", 19.8},
    CopperPipe{"22 x 1.2 mm", 19.6},     CopperPipe{"22 x 1.5 mm", 19},       CopperPipe{"28 x 0.9 mm", 26.2},
    CopperPipe{"28 x 1 mm", 26},         CopperPipe{"28 x 1.2 mm", 25.6},     CopperPipe{"28 x 1.5 mm", 25}};

// In inches or in mm: no figure is both. Each is how the names of its pipes begin.
struct TradeSize {
  double size;
  std::string_view start;
};

constexpr std::array kTradeSizes = {TradeSize{0.5, "1/2 in type "}, TradeSize{0.75, "3/4 in type "},
                                    TradeSize{1, "1 in type "},     TradeSize{15, "15 x "},
                                    TradeSize{22, "22 x "},         TradeSize{28, "28 x "}};

std::string boresOf(const TradeSize& trade) {
  std::string bores;
  for (const CopperPipe& pipe : kCopperPipes) {
    std::string_view name = pipe.name;
    if (!name.starts_with(trade.start)) continue;
    name.remove_prefix(trade.start.size());
    const std::string kind = name.ends_with(" mm")
                                 ? exact(trade.size) + "×" + std::string(name.substr(0, name.find(' ')))
                                 : std::string(name);
    bores.append(bores.empty() ? "" : ", ").append(exact(pipe.bore)).append(" (").append(kind).append(")");
  }
  return bores;
}

Text adviceOnWaveguide(std::string text) {
  takePhrase(text, "waveguide|guide|волновод|хвилевід");
  const std::string name = squeezed(text);
  const bool isWr =
      name.starts_with("wr") && name.size() > 2 && name.find_first_not_of(kDecimalDigits, 2) == std::string::npos;
  for (const Waveguide& guide : kWaveguides) {
    // WR-6 is also written WR-06.
    if (isWr ? fromDigits(name.substr(2)) != guide.number : !isOneOf(name, guide.otherNames)) continue;
    return "WR-{0} is a standard guide, {1} × {2} mm inside, for {3} to {4} GHz. Enter the number that you mean."_t(
        std::to_string(guide.number), exact(guide.a), exact(guide.b), exact(guide.from), exact(guide.to));
  }
  if (!isWr) return {};
  return "This names a standard guide. Enter its inner size: a WR number is about the wide side, in 0.01 in."_t;
}

// Takes all up to the end of the first number.
std::optional<double> takeNumber(std::string_view& text) {
  text.remove_prefix(std::min(text.size(), text.find_first_of(kDecimalDigits)));
  const std::optional<Numeral> numeral = takeNumeral(text);
  return numeral ? std::optional(numeral->value()) : std::nullopt;
}

Text adviceOnPipe(std::string text) {
  const bool isOtherStock = takePhrase(text, "pvc|steel|alumin*|brass|sch|schedule|nps|стал*|алюм*|латун*|пвх");
  const bool namesPipe =
      takePhrase(text, "pipe|tube|tubing|copper|cu|type k|type l|type m|od|o.d|dn|outside|outer|труб*|мед*|мід*");
  std::string_view rest = text;
  const std::optional<double> size = takeNumber(rest);
  std::string between(rest.substr(0, rest.find_first_of(kDecimalDigits)));
  takePhrase(between, "mm|мм");
  if (size && isOneOf(plainSpelling(between), "x|×|х")) {
    const std::optional<double> wall = takeNumber(rest);
    if (wall && *wall > 0 && *wall < *size / 4) {
      return "A tube of {0} with a wall of {1} has an inner diameter of {2}. Enter that."_t(
          exact(*size), exact(*wall), significant(*size - 2 * *wall, 6));
    }
  }
  if (!namesPipe && !isOtherStock) return {};
  for (const TradeSize& trade : kTradeSizes) {
    if (isOtherStock || size != trade.size) continue;
    return "A pipe's trade size is not its bore. Enter the inner diameter. For copper it is, in mm: {0}."_t(
        boresOf(trade));
  }
  return "A pipe's trade size is not its bore. Enter the inner diameter: the outer one less two walls."_t;
}

}  // namespace

std::span<const CopperPipe> copperPipes() { return kCopperPipes; }

const CopperPipe* copperPipeNamed(std::string_view name) {
  std::string wanted = plainSpelling(name);
  constexpr std::string_view kTimes = "×";
  if (const size_t times = wanted.find(kTimes); times != std::string::npos) wanted.replace(times, kTimes.size(), "x");
  const auto withoutSpaces = [](std::string text) {
    std::erase(text, ' ');
    return text;
  };
  wanted = withoutSpaces(wanted);
  for (const CopperPipe& pipe : kCopperPipes) {
    if (wanted == withoutSpaces(plainSpelling(pipe.name))) return &pipe;
  }
  return nullptr;
}

Text adviceOnStock(std::string_view text) {
  const std::string plain = plainSpelling(text);
  const Text guide = adviceOnWaveguide(plain);
  return guide.empty() ? adviceOnPipe(plain) : guide;
}

}  // namespace phasing
