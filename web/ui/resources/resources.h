// The fonts and translations, which generate.py compiles in.
#pragma once

#include <cstdint>
#include <span>

namespace phasing::resources {

extern const std::span<const unsigned char> kRegularFont;
extern const std::span<const unsigned char> kBoldFont;

// The letters that the fonts hold, as ImGui takes them: pairs of first and last, then 0.
extern const std::span<const uint16_t> kGlyphRanges;

// The FNV-1a hash of each English pattern. The English itself is in the program already.
extern const std::span<const uint32_t> kPatternHashes;

// The translations in the same order, each ended by a 0.
extern const char* const kRussian;
extern const char* const kUkrainian;

}  // namespace phasing::resources
