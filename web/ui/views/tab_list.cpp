#include "web/ui/views/tab_list.h"

#include <algorithm>

#include "web/ui/widgets/buttons.h"

namespace phasing {
namespace {

// In the order of kTabNames.
constexpr std::array<Phrase, kTabNames.size()> kTitles = {"Ellipticity"_t, "Orientation"_t, "Optimum"_t, "Budget"_t,
                                                          "Band"_t,        "Match"_t,       "Sweep"_t,   "Trim"_t,
                                                          "Production"_t,  "Wave"_t};
constexpr size_t kMainTabs = 3;
constexpr float kDivider = 13;

float widthOfAll(const Ui& ui, std::span<const Button> row) {
  float width = 0;
  for (const Button& one : row) width += widthOf(ui, one) + 2;
  return width;
}

void open(State& state, size_t tab) {
  state.tab = tab;
  state.showsAllTabs = false;
}

void showFolded(Ui& ui, State& state, Column& column, std::span<const Button> others) {
  constexpr size_t kInRow = 4;
  for (size_t first = 0; first < others.size(); first += kInRow) {
    const auto pressed = equalButtons(ui, column, others.subspan(first, std::min(kInRow, others.size() - first)));
    if (pressed) open(state, kMainTabs + first + *pressed);
  }
}

}  // namespace

std::string tabId(size_t index) { return "tab." + std::string(kTabNames[index]); }

void showTabList(Ui& ui, State& state, Column& column) {
  std::vector<Button> all;
  for (size_t i = 0; i < kTitles.size(); ++i) {
    Button& one = all.emplace_back(Button{tabId(i), kTitles[i], Look::tab, true, i == state.tab, "aria-selected"});
    one.isTight = true;
    one.isMinor = i >= kMainTabs;
  }
  const auto setBold = [&all](bool isBold) {
    for (size_t i = 0; i < kMainTabs; ++i) all[i].isBold = isBold;
  };
  const auto allFit = [&] { return widthOfAll(ui, all) + kDivider <= column.width; };
  const bool fitPlain = allFit();
  setBold(column.width >= 560);
  if (fitPlain && !allFit()) setBold(false);
  const std::span<const Button> main = std::span(all).first(kMainTabs);
  const std::span<const Button> others = std::span(all).subspan(kMainTabs);
  const float mainWidth = widthOfAll(ui, main);
  const float spare = column.width - kDivider - mainWidth - widthOfAll(ui, others);
  const bool isFolded = !fitPlain;
  const float restWidth = isFolded ? std::clamp(column.width - mainWidth, 76.0F, 0.27F * column.width + 10)
                                   : column.width - kDivider - mainWidth - 0.4F * spare;
  const Rect rest = {column.x + column.width - restWidth, column.y, restWidth, ui.controlHeight()};
  const bool isUnfolded = isFolded && state.showsAllTabs;
  const bool namesOpenTab = isFolded && !isUnfolded && state.tab >= kMainTabs;
  {
    Block list(ui, column, "div", "tabs");
    list.named("tablist", "Figures"_t);
    Rect place = list.column.take(rest.height);
    const float stretch = (rest.x - place.x - (isFolded ? 0 : kDivider)) / mainWidth;
    for (size_t i = 0; i < kMainTabs; ++i) {
      place.width = stretch * (widthOf(ui, main[i]) + 2) - 2;
      if (button(ui, place, main[i])) open(state, i);
      place.x += place.width + 2;
    }
    if (!isFolded) {
      const float x = rest.x - kDivider / 2 - 1;
      ui.painter.line({x, rest.y + 6}, {x, rest.bottom() - 6}, {ui.colour(Ink::border)});
      Column row = {rest.x, rest.width, rest.y};
      if (const auto pressed = buttons(ui, row, others, true)) open(state, kMainTabs + *pressed);
    } else if (isUnfolded) {
      showFolded(ui, state, list.column, others);
    } else if (namesOpenTab) {
      all[state.tab].opensMore = true;
      if (button(ui, rest, all[state.tab])) state.showsAllTabs = true;
      ui.twins.back().with("aria-haspopup", "true");
    }
  }
  if (!isFolded || namesOpenTab) return;
  Button more = disclosure("tabs.more", "More"_t, isUnfolded);
  more.isTight = more.isMinor = more.opensMore = true;
  if (button(ui, rest, more)) state.showsAllTabs = !isUnfolded;
}

}  // namespace phasing
