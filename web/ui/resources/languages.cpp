#include "web/ui/resources/languages.h"

#include <algorithm>
#include <vector>

#include "web/ui/resources/resources.h"

namespace phasing {
namespace {

uint32_t hashOf(std::string_view text) {
  uint32_t hash = 0x811C9DC5;
  for (const char letter : text) hash = (hash ^ static_cast<unsigned char>(letter)) * 0x01000193U;
  return hash;
}

std::string spelledOut(std::string_view packed) {
  static const std::vector<std::string_view> kLetters = [] {
    std::vector<std::string_view> letters;
    for (const char* at = resources::kAlphabet; *at != '\0';) at += letters.emplace_back(at).size() + 1;
    return letters;
  }();
  std::string text;
  for (const char byte : packed) {
    const auto code = static_cast<unsigned char>(byte);
    code < 128 ? text += byte : text += kLetters[code - 128];
  }
  return text;
}

// An open-addressed table from a pattern's hash to its translation.
class Translations {
 public:
  explicit Translations(const char* joined) : slots_(2 * resources::kPatternHashes.size() + 1) {
    for (const uint32_t hash : resources::kPatternHashes) {
      const std::string_view packed = joined;
      slots_[slotFor(hash)] = {hash, spelledOut(packed)};
      joined += packed.size() + 1;
    }
  }

  [[nodiscard]] std::string_view of(std::string_view pattern) const {
    const std::string_view text = slots_[slotFor(hashOf(pattern))].text;
    return text.empty() ? pattern : text;
  }

 private:
  struct Slot {
    uint32_t hash = 0;
    std::string text;
  };

  [[nodiscard]] size_t slotFor(uint32_t hash) const {
    size_t index = hash % slots_.size();
    while (!slots_[index].text.empty() && slots_[index].hash != hash) index = (index + 1) % slots_.size();
    return index;
  }

  std::vector<Slot> slots_;
};

}  // namespace

bool isLanguage(std::string_view code) {
  return std::any_of(kLanguages.begin(), kLanguages.end(), [code](const Language& one) { return code == one.code; });
}

std::string firstKnownLanguage(std::string_view list) {
  while (!list.empty()) {
    const std::string_view code = list.substr(0, list.find_first_of("-,"));
    if (isLanguage(code)) return std::string(code);
    list.remove_prefix(std::min(list.find(','), list.size() - 1) + 1);
  }
  return "en";
}

Catalog catalogFor(std::string_view code) {
  if (code == "en") return {};
  static const Translations kRussian(resources::kRussian);
  static const Translations kUkrainian(resources::kUkrainian);
  const Translations* translations = code == "ru" ? &kRussian : &kUkrainian;
  return [translations](std::string_view pattern) { return translations->of(pattern); };
}

}  // namespace phasing
