#include "web/ui/resources/fonts.h"

#include <cmath>

#include "web/ui/resources/resources.h"

namespace phasing {

Fonts buildFonts(float scale) {
  // The largest face shows only numbers, "dB" in each language, and the signs for infinite and undefined.
  static constexpr std::array<ImWchar, 17> kNumberGlyphs = {' ',  '?',  'B',  'B',  'd',  'd',  0xA0, 0xA0, u'Б',
                                                            u'Б', u'д', u'д', u'—', u'—', u'∞', u'∞', 0};
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
  Fonts fonts{};
  for (size_t i = 0; i < fonts.size(); ++i) {
    const auto face = static_cast<Face>(i);
    const std::span<const unsigned char> file = isBold(face) ? resources::kBoldFont : resources::kRegularFont;
    ImFontConfig config;
    // ImGui only reads the bytes, and makes its own copy.
    config.FontData = const_cast<unsigned char*>(file.data());
    config.FontDataSize = static_cast<int>(file.size());
    config.FontDataOwnedByAtlas = false;
    config.SizePixels = std::round(heightOf(face) * scale);
    config.OversampleH = scale < 2 ? 3 : 1;
    config.GlyphRanges = face == Face::hero ? kNumberGlyphs.data() : resources::kGlyphRanges.data();
    fonts[i] = atlas.AddFont(&config);
  }
  atlas.Build();
  return fonts;
}

}  // namespace phasing
