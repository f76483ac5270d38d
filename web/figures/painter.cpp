#include "web/figures/painter.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace phasing {
namespace {

size_t nextLetter(std::string_view text, size_t at) {
  do ++at;
  while (at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80U);
  return at;
}

bool isSign(std::string_view word) { return word == "=" || word == "±" || word == "<" || word == ">" || word == "≈"; }

// A value stays whole: a number keeps the word after it, which is usually its unit, a sign keeps its number, and a
// symbol of a letter or two keeps its sign.
size_t endOfWord(std::string_view text, size_t from) {
  const auto endFrom = [text](size_t at) { return std::min(text.find(' ', at), text.size()); };
  size_t start = from - (text[from - 1] == ' ' ? 0 : 1);
  size_t end = endFrom(from);
  for (int joined = 0; joined < 3 && end < text.size(); ++joined) {
    const std::string_view word = text.substr(start, end - start);
    const size_t next = endFrom(end + 1);
    const bool endsInDigit = !word.empty() && word.back() >= '0' && word.back() <= '9';
    const bool isSymbol = word.size() <= 5 && isSign(text.substr(end + 1, next - end - 1));
    if (!endsInDigit && !isSign(word) && !isSymbol) break;
    start = end + 1;
    end = next;
  }
  return end;
}

}  // namespace

float heightOf(Face face) {
  constexpr std::array<float, static_cast<size_t>(Face::count)> kHeights = {14, 16, 18, 18, 22, 38};
  return kHeights[static_cast<size_t>(face)];
}

float leadingOf(Face face) { return std::round(heightOf(face) * 1.2F); }

void Painter::line(Vec2 from, Vec2 to, const Stroke& stroke) { polyline(std::array{from, to}, stroke); }

void Painter::fittedText(const Rect& rect, std::string_view text, Lettering lettering) {
  // A smaller face is sharper than a shrunken one.
  float width = widthOf(text, lettering.face);
  while (width > rect.width && (lettering.face == Face::body || lettering.face == Face::small)) {
    lettering.face = lettering.face == Face::body ? Face::small : Face::tiny;
    width = widthOf(text, lettering.face);
  }
  if (width > rect.width) lettering.shrink = rect.width / width;
  this->text({rect.x + rect.width * shareBefore(lettering.align), rect.centre().y}, text, lettering);
}

std::vector<std::string_view> Painter::wrap(std::string_view text, Face face, float width) const {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    size_t end = 0;
    for (float used = 0; end < text.size();) {
      const size_t next = endOfWord(text, end + 1);
      used += widthOf(text.substr(end, next - end), face);
      if (used > width) break;
      end = next;
    }
    if (end == 0) {
      end = nextLetter(text, 0);
      while (end < text.size() && widthOf(text.substr(0, nextLetter(text, end)), face) <= width) {
        end = nextLetter(text, end);
      }
    }
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(text.find_first_not_of(' ', end), text.size()));
  }
  return lines;
}

float Painter::paragraph(const Rect& rect, std::string_view text, const Lettering& lettering) {
  const float leading = leadingOf(lettering.face);
  float height = 0;
  for (const std::string_view row : wrap(text, lettering.face, rect.width)) {
    this->text({rect.x + rect.width * shareBefore(lettering.align), rect.y + height + leading / 2}, row, lettering);
    height += leading;
  }
  return height;
}

}  // namespace phasing
