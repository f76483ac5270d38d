// The fonts and translations, which generate.py compiles in.
#pragma once

#include <cstdint>
#include <span>

namespace phasing::resources {

// NOLINTBEGIN(bugprone-dynamic-static-initializers): the check does not know constinit.
extern constinit const std::span<const unsigned char> kRegularFont;
extern constinit const std::span<const unsigned char> kBoldFont;

// The letters that the fonts hold, as ImGui takes them: pairs of first and last, then 0.
extern constinit const std::span<const uint16_t> kGlyphRanges;

// The FNV-1a hash of each English pattern. The English itself is in the program already.
extern constinit const std::span<const uint32_t> kPatternHashes;

// The letters outside ASCII, in UTF-8, each ended by a 0.
extern constinit const char* const kAlphabet;

// The translations in the same order, each ended by a 0. A byte from 128 up is that letter of the alphabet, which
// makes the download smaller.
extern constinit const char* const kRussian;
extern constinit const char* const kUkrainian;
// NOLINTEND(bugprone-dynamic-static-initializers)

}  // namespace phasing::resources
