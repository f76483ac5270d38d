#include "web/platform/renderer.h"

#include <cstddef>

namespace phasing {
namespace {

constexpr const char* kVertexShader =
    "uniform vec2 size; attribute vec2 place, spot; attribute vec4 ink; varying vec2 inAtlas; varying vec4 colour;"
    "void main() { inAtlas = spot; colour = ink; gl_Position = vec4((place / size - .5) * vec2(2, -2), 0, 1); }";

// Medium precision cannot address each pixel of a large atlas.
constexpr const char* kFragmentShader =
    "#ifdef GL_FRAGMENT_PRECISION_HIGH\nprecision highp float;\n#else\nprecision mediump float;\n#endif\n"
    "uniform sampler2D atlas; varying vec2 inAtlas; varying vec4 colour;"
    "void main() { gl_FragColor = vec4(colour.rgb, colour.a * texture2D(atlas, inAtlas).a); }";

struct Attribute {
  const char* name;
  GLint count;
  GLenum type;
  size_t offset;
};

constexpr std::array<Attribute, 3> kAttributes = {{{"place", 2, GL_FLOAT, offsetof(ImDrawVert, pos)},
                                                   {"spot", 2, GL_FLOAT, offsetof(ImDrawVert, uv)},
                                                   {"ink", 4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col)}}};

// OpenGL takes an offset into a buffer as a pointer.
// NOLINTNEXTLINE(performance-no-int-to-ptr)
const void* atOffset(size_t bytes) { return reinterpret_cast<const void*>(bytes); }

void attachShader(GLuint program, GLenum kind, const char* source) {
  const GLuint shader = glCreateShader(kind);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

}  // namespace

Renderer::Renderer() : program_(glCreateProgram()) {
  glGenBuffers(2, buffers_.data());
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers_[1]);
  for (GLuint index = 0; index < kAttributes.size(); ++index) {
    const auto& [name, count, type, offset] = kAttributes[index];
    glBindAttribLocation(program_, index, name);
    glEnableVertexAttribArray(index);
    glVertexAttribPointer(index, count, type, type != GL_FLOAT, sizeof(ImDrawVert), atOffset(offset));
  }
  attachShader(program_, GL_VERTEX_SHADER, kVertexShader);
  attachShader(program_, GL_FRAGMENT_SHADER, kFragmentShader);
  glLinkProgram(program_);
  glUseProgram(program_);
  sizeLocation_ = glGetUniformLocation(program_, "size");

  // WebGL 1 shows a texture of any height only if it does not repeat.
  glGenTextures(1, &texture_);
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);

  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_SCISSOR_TEST);
}

Renderer::~Renderer() {
  glDeleteTextures(1, &texture_);
  glDeleteBuffers(2, buffers_.data());
  glDeleteProgram(program_);
}

void Renderer::useFonts(ImFontAtlas& atlas) {
  unsigned char* pixels = nullptr;
  int width = 0;
  int height = 0;
  atlas.GetTexDataAsAlpha8(&pixels, &width, &height);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, width, height, 0, GL_ALPHA, GL_UNSIGNED_BYTE, pixels);
}

void Renderer::draw(const ImDrawData& picture, uint32_t groundRgb) const {
  static_assert(sizeof(ImDrawIdx) == sizeof(GLuint));
  const ImVec2 size = picture.DisplaySize;
  const auto clipTo = [size](const ImVec4& clip) {
    glScissor(static_cast<GLint>(clip.x), static_cast<GLint>(size.y - clip.w), static_cast<GLsizei>(clip.z - clip.x),
              static_cast<GLsizei>(clip.w - clip.y));
  };
  glViewport(0, 0, static_cast<GLsizei>(size.x), static_cast<GLsizei>(size.y));
  glUniform2f(sizeLocation_, size.x, size.y);
  clipTo({0, 0, size.x, size.y});
  const auto channel = [groundRgb](unsigned shift) { return static_cast<float>(groundRgb >> shift & 0xFFU) / 255; };
  glClearColor(channel(16), channel(8), channel(0), 1);
  glClear(GL_COLOR_BUFFER_BIT);

  for (const ImDrawList* list : picture.CmdLists) {
    glBufferData(GL_ARRAY_BUFFER, list->VtxBuffer.size_in_bytes(), list->VtxBuffer.Data, GL_STREAM_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, list->IdxBuffer.size_in_bytes(), list->IdxBuffer.Data, GL_STREAM_DRAW);
    for (const ImDrawCmd& command : list->CmdBuffer) {
      if (command.ClipRect.z <= command.ClipRect.x || command.ClipRect.w <= command.ClipRect.y) continue;
      clipTo(command.ClipRect);
      glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_INT,
                     atOffset(command.IdxOffset * sizeof(ImDrawIdx)));
    }
  }
}

}  // namespace phasing
