// One pass over the page. A pass either draws a frame or, drawing nothing, lets one event find its control.
#pragma once

#include <string>
#include <vector>

#include "web/figures/imgui_painter.h"
#include "web/figures/plot.h"
#include "web/ui/host.h"
#include "web/ui/widgets/twin.h"

namespace phasing {

// A strip of the page that is filled from the top.
struct Column {
  float x = 0;
  float width = 0;
  float y = 0;

  Rect take(float height, float gapAfter = 0);

  // One of `count` equal strips side by side.
  [[nodiscard]] Column part(size_t index, size_t count, float gap) const;
};

// The field that has the focus, and what was typed in it, which must not be rewritten under the user's hands.
struct Typing {
  std::string id;
  std::optional<std::string> text;
};

struct Probe {
  std::string id;
  Vec2 at;
  bool isByKeyboard = false;
};

class Ui {
 public:
  ImGuiPainter painter;
  Style style;
  Rect visible;
  Vec2 window;
  bool isTouch = false;
  Typing typing;
  Probe probe;
  std::vector<Twin> twins;
  std::vector<Figure> figures;
  std::vector<Figure> lastFigures;  // Those of the last whole frame, to export.
  std::string announcement;         // For a screen reader.

  // Describing the twins is a good part of a frame's time, so a frame that will not show them leaves them bare.
  void beginFrame(bool leavesTwinsBare);
  void beginEvent(const Event& event);
  void endFrame();

  [[nodiscard]] bool isDrawing() const { return event_ == nullptr; }
  [[nodiscard]] bool hasHandledEvent() const { return hasHandledEvent_; }

  // The slider that this pass's event drags, or nothing. Whatever does not hold it can skip the pass.
  [[nodiscard]] std::string_view draggedSlider() const;

  // The event of this pass, if it is this one.
  const Event* eventFor(std::string_view id, std::string_view action);

  // Whether this frame neither draws nor describes what lies there.
  [[nodiscard]] bool passesOver(const Rect& rect) const { return isDrawing() && areTwinsBare_ && !painter.shows(rect); }

  // A pinch zoom needs all of the little that is in sight, so nothing stays on top then.
  [[nodiscard]] bool isPinched() const { return visible.width < 0.8F * window.x; }

  [[nodiscard]] float controlHeight() const { return isTouch ? 44 : 34; }
  [[nodiscard]] std::string say(const Text& text) const { return style.say(text); }
  [[nodiscard]] std::string forTwin(const Text& text) const { return areTwinsBare_ ? "" : say(text); }
  [[nodiscard]] Colour colour(Ink ink) const { return style.colour(ink); }

  // With no id, it gets one from its place in its group.
  Twin& addTwin(const char* tag, std::string_view id, const Rect& rect);

  // Makes the rectangle an ImGui item.
  enum class Touch { none, hovered, held };
  Touch item(const std::string& id, const Rect& rect) const;

 private:
  friend class Block;

  void begin(const Event* event);

  const Event* event_ = nullptr;
  bool hasHandledEvent_ = false;
  bool areTwinsBare_ = false;
  int parent_ = -1;
  int unnamed_ = 0;
};

// A group of twins, and the card behind it if it has one. It takes from `outer` the height that its content took.
class Block {
 public:
  Block(Ui& ui, Column& outer, const char* tag, std::string_view id);
  Block(const Block&) = delete;
  Block& operator=(const Block&) = delete;
  ~Block();

  Twin& twin() { return ui_.twins[index_]; }
  [[nodiscard]] size_t index() const { return index_; }
  Block& named(const char* role, const Text& label);
  Block& asCard(Ink ground = Ink::card, float padding = 0);

  Column column;

 private:
  Ui& ui_;
  Column& outer_;
  size_t index_;
  int unnamedBefore_;
  float padding_ = 0;
};

inline constexpr float kGapBetweenCards = 12;

}  // namespace phasing
