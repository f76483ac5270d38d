// Draws ImGui's triangles in the current WebGL context, which it must have to itself.
//
// ImGui's own backend saves and restores the context's state around each frame. In a browser, reading that state waits
// for the GPU's process, which takes longer than all the rest of the frame.
#pragma once

#include <GLES2/gl2.h>
#include <imgui.h>

#include <array>
#include <cstdint>

namespace phasing {

class Renderer {
 public:
  Renderer();
  Renderer(const Renderer&) = delete;
  Renderer& operator=(const Renderer&) = delete;
  ~Renderer();

  // The atlas is the only texture. Give it before the first picture, and again when it changes.
  static void useFonts(ImFontAtlas& atlas);

  void draw(const ImDrawData& picture, uint32_t groundRgb) const;

 private:
  GLuint program_;
  GLint sizeLocation_ = 0;
  std::array<GLuint, 2> buffers_{};
  GLuint texture_ = 0;
};

}  // namespace phasing
