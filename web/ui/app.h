// The page, apart from the browser: events go in, and ImGui's draw data and the twins come out.
#pragma once

#include <string>

#include "web/ui/state/keeping.h"
#include "web/ui/views/layout.h"

namespace phasing {

// What the page wants next, if the user does nothing.
enum class Wish { nothing, frame, refinement };

// What goes with a frame's picture.
struct FrameFacts {
  float height = 0;  // Of the page, in layout units.
  float zoom = 1;    // CSS pixels in a layout unit.
  bool isOneColumn = false;
  bool hasNewFonts = false;
  bool areTwinsBare = false;  // While a slider moves. They catch up once it pauses.
  Wish wish = Wish::nothing;
  float cover = 0;  // The height of what stays at the top of the screen, over the controls.
};

class App {
 public:
  // It owns the ImGui context, so there is one App at a time.
  App(Host& host, std::string_view fragment, std::string_view languages);
  App(const App&) = delete;
  App& operator=(const App&) = delete;
  ~App();

  FrameFacts frame(const Screen& screen);

  // A frame's share of calculation, with no picture.
  Wish refine();

  // At once, so that what it asks of the browser is still part of the user's gesture. The page's own events have no
  // id: "undo", "redo", "escape", "link", "copied", "not-copied", "not-saved", "not-kept" and "bad-file".
  void handle(const Event& event);
  void open(Document document);
  void open(std::span<const SavedFile> measured, bool wereDropped);

  // One page of SVG, or nothing where there is no design.
  std::string report();

  [[nodiscard]] const Ui& ui() const { return ui_; }
  [[nodiscard]] const State& state() const { return state_; }

 private:
  FrameFacts adaptTo(const Screen& screen);
  void draw(const Screen& screen, FrameFacts& facts);
  void handlePageEvent(const Event& event);

  State state_;
  Keeper keeper_;
  Ui ui_;
  Layout layout_;
  Fonts fonts_{};
  float fontScale_ = 0;
  float lastHeight_ = 0;
  bool isSliding_ = false;  // By the last event.
  bool hasSlid_ = false;    // Since the last frame.
};

}  // namespace phasing
