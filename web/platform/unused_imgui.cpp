// Parts of ImGui that the page never reaches. The linker calls these in their place (--wrap, in CMakeLists.txt),
// and so leaves the originals out of the download.

#include <imgui.h>

ImFont* noDefaultFont(ImFontAtlas* atlas,
                      const ImFontConfig* config) asm("__wrap__ZN11ImFontAtlas14AddFontDefaultEPK12ImFontConfig");
ImFont* noDefaultFont(ImFontAtlas* /*atlas*/, const ImFontConfig* /*config*/) { return nullptr; }

void noTableSettings() asm("__wrap__ZN5ImGui31TableSettingsAddSettingsHandlerEv");
void noTableSettings() {}

// Only the reader of saved window settings calls it.
int noScanning(const char* text, const char* format, ...) asm("__wrap_sscanf");
int noScanning(const char* /*text*/, const char* /*format*/, ...) { return 0; }
