// What main.js calls.

#include <emscripten.h>
#include <emscripten/html5.h>

#include <utility>

#include "core/statistics/self_check.h"
#include "web/platform/browser_host.h"
#include "web/platform/json.h"
#include "web/platform/renderer.h"
#include "web/ui/resources/resources.h"

// Here, since a current Emscripten does not export its heap to other scripts.
// clang-format off
// NOLINTBEGIN(readability-identifier-naming)
EM_JS(void, addBrowserFont, (const unsigned char* bytes, size_t size, int weight), {
  document.fonts.add(new FontFace("Inter", HEAPU8.slice(bytes, bytes + size), {weight: String(weight)}));
})

// What is too long for the stack comes as Module.incoming.
EM_JS(void, copyIncoming, (char* into), { HEAPU8.set(Module.incoming, into); })
// NOLINTEND(readability-identifier-naming)
// clang-format on

namespace phasing {
namespace {

BrowserHost host;
App* app = nullptr;
Document opening;
std::vector<SavedFile> measured;
TwinChanges twinChanges;
EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context = 0;
Renderer* renderer = nullptr;

std::string takeIncoming(size_t size) {
  std::string bytes(size, ' ');
  copyIncoming(bytes.data());
  return bytes;
}

void paint(bool hasNewFonts) {
  if (renderer == nullptr) {
    renderer = new Renderer;
    hasNewFonts = true;
  }
  if (hasNewFonts) Renderer::useFonts(*ImGui::GetIO().Fonts);
  renderer->draw(*ImGui::GetDrawData(), app->ui().colour(Ink::ground).rgb);
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE bool checkArithmetic() { return givesKnownAnswer(); }

EMSCRIPTEN_KEEPALIVE void startPage(const char* fragment, const char* languages) {
  app = new App(host, fragment, languages);
}

// Also after a lost context is restored.
EMSCRIPTEN_KEEPALIVE void attachCanvas() {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  context = emscripten_webgl_create_context("#canvas", &attributes);
  if (context > 0) emscripten_webgl_make_context_current(context);
}

EMSCRIPTEN_KEEPALIVE void detachCanvas() {
  if (context <= 0) return;
  delete std::exchange(renderer, nullptr);
  emscripten_webgl_destroy_context(context);
  context = 0;
}

EMSCRIPTEN_KEEPALIVE Wish drawFrame(float width, float height, float left, float top, float visibleWidth,
                                    float visibleHeight, float pixelRatio, float textRatio, float mouseX, float mouseY,
                                    bool isMouseDown, bool isTouch, bool prefersDark, bool prefersStill) {
  const FrameFacts facts = app->frame({{width, height},
                                       {left, top, visibleWidth, visibleHeight},
                                       pixelRatio,
                                       textRatio,
                                       {mouseX, mouseY},
                                       isMouseDown,
                                       isTouch,
                                       prefersDark,
                                       prefersStill});
  if (context > 0) paint(facts.hasNewFonts);
  if (!facts.areTwinsBare) askBrowser("showTwins", jsonOf(*app, facts), twinChanges.toReach(app->ui().twins));
  return facts.wish;
}

EMSCRIPTEN_KEEPALIVE Wish refine() { return app->refine(); }

EMSCRIPTEN_KEEPALIVE void handleEvent(const char* id, const char* action, const char* text, float x, float y) {
  app->handle({id, action, text, {x, y}});
}

EMSCRIPTEN_KEEPALIVE void addFileEntry(const char* path, size_t size) { opening.set(path, takeIncoming(size)); }

EMSCRIPTEN_KEEPALIVE void openFileEntries() { app->open(std::exchange(opening, {})); }

EMSCRIPTEN_KEEPALIVE void addMeasuredFile(const char* name, size_t size) {
  measured.push_back({name, takeIncoming(size)});
}

EMSCRIPTEN_KEEPALIVE void openMeasured(bool wereDropped) { app->open(std::exchange(measured, {}), wereDropped); }

EMSCRIPTEN_KEEPALIVE void writeReport() { askBrowser("showReport", app->report()); }

// The twins use the canvas's own font.
EMSCRIPTEN_KEEPALIVE void shareFonts() {
  addBrowserFont(resources::kRegularFont.data(), resources::kRegularFont.size(), 400);
  addBrowserFont(resources::kBoldFont.data(), resources::kBoldFont.size(), 600);
}
}

}  // namespace phasing
