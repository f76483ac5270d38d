// The browser reads decimal numbers as exactly as the C library does. The linker calls this in place of strtod (--wrap,
// in CMakeLists.txt), and so leaves the library's reader and its quadruple precision out of the download.

#include <emscripten.h>

// clang-format off
// NOLINTNEXTLINE(readability-identifier-naming)
EM_JS(double, parseDecimal, (const char* text), { return parseFloat(UTF8ToString(text).replace("inf", "Infinity")); })
// clang-format on

// Its one caller, core/base/decimal.cpp, does not ask where the number ends.
double readByBrowser(const char* text, char** end) asm("__wrap_strtod");
double readByBrowser(const char* text, char** /*end*/) { return parseDecimal(text); }
