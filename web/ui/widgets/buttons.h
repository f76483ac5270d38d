// Things to press.
#pragma once

#include <optional>
#include <span>

#include "web/ui/widgets/ui.h"

namespace phasing {

enum class Look { outlined, filled, quiet, tab };
enum class Icon { none, undo, redo, settings, close, up, down, back, next };

struct Button {
  std::string id;
  Text label;
  Look look = Look::outlined;
  bool isEnabled = true;
  std::optional<bool> isOn;  // For a tab, a switch, or a button that opens something.
  const char* onAttribute = "aria-pressed";
  Icon icon = Icon::none;  // It stands in for the label.
  Text spokenLabel;        // Where the label alone would not tell it from others.
  bool isTight = false;
  bool isBold = false;
  bool isMinor = false;
  bool opensMore = false;  // It has a chevron after its label.
};

Button iconButton(std::string id, Text label, Icon icon, bool isEnabled = true);
Button disclosure(std::string id, Text label, bool isOpen);

float widthOf(const Ui& ui, const Button& button);

// True when it was pressed.
bool button(Ui& ui, const Rect& rect, const Button& button);

// In as many rows as they need. Gives the index of the one that was pressed.
std::optional<size_t> buttons(Ui& ui, Column& column, std::span<const Button> row, bool fillsWidth = false);
bool button(Ui& ui, Column& column, const Button& one);

// In one row, all as wide as each other.
std::optional<size_t> equalButtons(Ui& ui, Column& column, std::span<const Button> row);

// A name that explains itself when it is pressed, with a note under it. It toggles `openId`.
void term(Ui& ui, const Rect& rect, const std::string& id, const Text& name, const Text& note, std::string& openId,
          Ink ink = Ink::text, Face face = Face::small);

void drawChevron(Ui& ui, Vec2 centre, float direction, Ink ink);

}  // namespace phasing
