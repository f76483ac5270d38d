// English, Russian and Ukrainian.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/base/text.h"

namespace phasing {

struct Language {
  const char* code;
  const char* ownName;
};

inline constexpr std::array<Language, 3> kLanguages = {{{"en", "English"}, {"ru", "Русский"}, {"uk", "Українська"}}};

bool isLanguage(std::string_view code);

// From a list such as "de-AT,uk-UA,en". English where none is known.
std::string firstKnownLanguage(std::string_view list);

Catalog catalogFor(std::string_view code);

}  // namespace phasing
