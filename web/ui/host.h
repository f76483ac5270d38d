// What the page needs from the world around it, and what that world tells the page.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/design/document.h"
#include "web/figures/geometry.h"

namespace phasing {

// In CSS pixels.
struct Screen {
  Vec2 size = {1440, 900};           // The window, whatever the zoom or the keyboard.
  Rect visible = {0, 0, 1440, 900};  // The part of the page that is in sight.
  float pixelRatio = 1;              // Device pixels in each, zoom included.
  float textRatio = 1;               // The same once a pinch has settled. Letters are cut for it.
  Vec2 mouse = {-1, -1};             // From the corner of `visible`.
  bool isMouseDown = false;
  bool isTouch = false;
  bool prefersDark = false;
  bool prefersStill = false;
};

// Something that the user did to a twin.
struct Event {
  std::string id;
  std::string action;  // press, input, choose, grip, slide, step, probe, pick, turn, leave, focus or blur.
  std::string text;
  Vec2 at;  // From 0 to 1 across the twin.
};

class Host {
 public:
  virtual ~Host() = default;

  [[nodiscard]] virtual double milliseconds() const = 0;

  // The page's address with this fragment.
  virtual std::string addressWith(std::string_view fragment) = 0;
  virtual void showInAddress(std::string_view fragment) = 0;

  // Kept between visits. Empty where nothing is.
  virtual std::string recall(std::string_view key) = 0;
  virtual void remember(std::string_view key, std::string_view value) = 0;

  virtual void copy(std::string_view text) = 0;

  // The modules of a square code as '0' and '1', row by row. Empty for a text that is too long.
  virtual std::string qrCode(std::string_view text) = 0;

  // By the name's ending: SVG for ".svg" and ".png", text for ".csv" and ".s4p".
  virtual void download(std::string_view name, std::string_view content) = 0;
  virtual void saveDesign(const Document& document) = 0;
  virtual void chooseDesignFile() = 0;
  virtual void print() = 0;

  // At its true size, in place of the report.
  virtual void printSheet(std::string_view svg) = 0;

  // These act on a twin of the next frame. `reveal` brings it into sight and `raise` to the top. `focus` raises it
  // unless it is near the top already.
  virtual void reveal(std::string_view id) = 0;
  virtual void raise(std::string_view id) = 0;
  virtual void focus(std::string_view id) = 0;
};

}  // namespace phasing
