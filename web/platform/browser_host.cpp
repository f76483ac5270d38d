#include "web/platform/browser_host.h"

#include <emscripten.h>

#include "web/platform/json.h"

// clang-format off
// NOLINTBEGIN(readability-identifier-naming)
#ifdef EM_JS_DEPS  // A newer Emscripten links only the helpers that are asked for.
EM_JS_DEPS(browserHost, "$UTF8Decoder,$UTF8ToString,$lengthBytesUTF8,$stringToUTF8");
#endif

EM_JS(size_t, callService, (const char* name, const char* first, size_t firstSize, const char* second, size_t secondSize), {
  const decode = (at, size) => UTF8Decoder.decode(HEAPU8.subarray(at, at + size));
  Module.reply = Module.services[UTF8ToString(name)](decode(first, firstSize), decode(second, secondSize)) || "";
  return lengthBytesUTF8(Module.reply);
})

EM_JS(void, takeReply, (char* into, size_t size), { stringToUTF8(Module.reply, into, size + 1); })
// NOLINTEND(readability-identifier-naming)
// clang-format on

namespace phasing {

std::string askBrowser(const char* service, std::string_view first, std::string_view second) {
  std::string reply(callService(service, first.data(), first.size(), second.data(), second.size()), ' ');
  takeReply(reply.data(), reply.size());
  return reply;
}

double BrowserHost::milliseconds() const { return emscripten_get_now(); }

void BrowserHost::saveDesign(const Document& document) { askBrowser("saveDesign", jsonOf(document)); }

}  // namespace phasing
