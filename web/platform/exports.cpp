// What main.js calls.

#include <GLES2/gl2.h>
#include <emscripten.h>
#include <emscripten/html5.h>
#include <imgui_impl_opengl3.h>

#include <utility>

#include "web/platform/browser_host.h"
#include "web/platform/json.h"
#include "web/ui/resources/resources.h"

namespace phasing {
namespace {

BrowserHost host;
App* app = nullptr;
Document opening;
EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context = 0;
bool hasDeviceObjects = false;

void paint(bool hasNewFonts) {
  if (!hasDeviceObjects) {
    ImGui_ImplOpenGL3_CreateDeviceObjects();
    hasDeviceObjects = true;
  } else if (hasNewFonts) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }
  // WebGL 1 shows a texture of any height only if it does not repeat.
  glBindTexture(GL_TEXTURE_2D, reinterpret_cast<uintptr_t>(ImGui::GetIO().Fonts->TexID));
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);

  // The frame was laid out before its texture had a name.
  ImDrawData* picture = ImGui::GetDrawData();
  for (ImDrawList* list : picture->CmdLists) {
    for (ImDrawCmd& command : list->CmdBuffer) command.TextureId = ImGui::GetIO().Fonts->TexID;
  }
  const uint32_t ground = app->ui().colour(Ink::ground).rgb;
  const auto channel = [ground](unsigned shift) { return static_cast<float>(ground >> shift & 0xFFU) / 255; };
  glClearColor(channel(16), channel(8), channel(0), 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(picture);
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE void startPage(const char* fragment, const char* languages) {
  app = new App(host, fragment, languages);
}

// Also after a lost context is restored.
EMSCRIPTEN_KEEPALIVE void attachCanvas() {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  context = emscripten_webgl_create_context("#canvas", &attributes);
  if (context <= 0) return;
  emscripten_webgl_make_context_current(context);
  ImGui_ImplOpenGL3_Init("#version 100");
}

EMSCRIPTEN_KEEPALIVE void detachCanvas() {
  if (context <= 0) return;
  ImGui_ImplOpenGL3_Shutdown();
  emscripten_webgl_destroy_context(context);
  context = 0;
  hasDeviceObjects = false;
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
  askBrowser("showTwins", jsonOf(*app, facts), linesOf(app->ui().twins));
  return facts.wish;
}

EMSCRIPTEN_KEEPALIVE Wish refine() { return app->refine(); }

EMSCRIPTEN_KEEPALIVE void handleEvent(const char* id, const char* action, const char* text, float x, float y) {
  app->handle({id, action, text, {x, y}});
}

EMSCRIPTEN_KEEPALIVE void addFileEntry(const char* path, const char* text) { opening.set(path, text); }

EMSCRIPTEN_KEEPALIVE void openFileEntries() { app->open(std::exchange(opening, {})); }

EMSCRIPTEN_KEEPALIVE void writeReport() { askBrowser("showReport", app->report()); }

// The twins use the canvas's own font.
EMSCRIPTEN_KEEPALIVE const unsigned char* fontStart(bool isBold) {
  return (isBold ? resources::kBoldFont : resources::kRegularFont).data();
}

EMSCRIPTEN_KEEPALIVE size_t fontSize(bool isBold) {
  return (isBold ? resources::kBoldFont : resources::kRegularFont).size();
}
}

}  // namespace phasing
