// Reads a table of phase and amplitude against frequency, as a spreadsheet or an instrument saves it.
//
// The headings may be in English, Russian or Ukrainian and in any order, with their units beside or under them. With
// no headings the columns are frequency, phase and amplitude. The amplitude may be missing.
#pragma once

#include <optional>
#include <string_view>

#include "core/network/traces.h"

namespace phasing {

inline constexpr std::array kPhaseUnits = {"deg", "rad"};
inline constexpr std::array kAmplitudeUnits = {"dB", "ratio"};

struct TableUnits {
  std::optional<size_t> frequency;  // Among kFrequencyUnits.
  std::optional<size_t> phase;      // Among kPhaseUnits.
  std::optional<size_t> amplitude;  // Among kAmplitudeUnits.
};

struct Table {
  Traces traces;     // The phase in radians, unwrapped, and the amplitude in dB.
  TableUnits units;  // All that were used.
};

// A unit that is given takes the place of the table's own. Where neither names one, the phase is in degrees, the
// amplitude in dB, and the frequency in GHz, or in MHz from 1000 on and in Hz from a million on. A problem has no
// field, and names the line.
Result<Table> readTable(std::string_view text, TableUnits given);

}  // namespace phasing
