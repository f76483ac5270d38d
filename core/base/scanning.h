// Small parts that the readers of text share.
#pragma once

#include <string_view>

namespace phasing {

inline constexpr size_t kNowhere = std::string_view::npos;
inline constexpr std::string_view kDecimalDigits = "0123456789";

inline bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

inline std::string_view lastKeyOf(std::string_view path) { return path.substr(path.rfind('.') + 1); }

}  // namespace phasing
