#include "web/platform/json.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"

namespace phasing {
namespace {

// Writes the items of nested lists. Each is followed by a comma, which a closing bracket takes back.
class Lists {
 public:
  Lists& open() {
    json_ += '[';
    return *this;
  }

  Lists& close() {
    if (json_.back() == ',') json_.pop_back();
    return raw("]");
  }

  Lists& raw(std::string_view item) {
    json_.append(item) += ',';
    return *this;
  }

  Lists& whole(float number) { return raw(std::to_string(std::lround(number))); }

  Lists& text(std::string_view text) {
    const auto needsEscape = [](char letter) {
      return letter == '"' || letter == '\\' || static_cast<unsigned char>(letter) < ' ';
    };
    json_ += '"';
    for (;;) {
      const auto plain = static_cast<size_t>(std::find_if(text.begin(), text.end(), needsEscape) - text.begin());
      json_.append(text.substr(0, plain));
      if (plain == text.size()) return raw("\"");
      const auto code = static_cast<unsigned char>(text[plain]);
      constexpr std::string_view kHex = "0123456789abcdef";
      json_.append("\\u00") += {kHex[code >> 4U], kHex[code & 15U]};
      text.remove_prefix(plain + 1);
    }
  }

  Lists& pair(std::string_view first, std::string_view second) { return open().text(first).text(second).close(); }

  std::string finish() {
    json_.pop_back();
    return std::move(json_);
  }

 private:
  std::string json_;
};

Rect placeInParent(const Twin& twin, const Twin& parent) {
  return {std::round(twin.rect.x) - std::round(parent.rect.x), std::round(twin.rect.y) - std::round(parent.rect.y),
          std::round(twin.rect.width), std::round(twin.rect.height)};
}

// Attributes' names are literals. Two copies of one would cost no more than a needless update.
bool hasSameContent(const Twin& first, const Twin& second) {
  return first.text == second.text && first.attributes == second.attributes && first.value == second.value &&
         first.options == second.options;
}

void write(Lists& lists, const Twin& twin, const Twin& parent) {
  const Rect& rect = twin.rect;
  lists.open().text(twin.id).text(twin.tag).text(parent.id);
  lists.open().whole(rect.x).whole(rect.y).whole(rect.width).whole(rect.height).close();
  lists.text(twin.text).open();
  for (const auto& [name, content] : twin.attributes) lists.pair(name, content);
  lists.close().open();
  for (const auto& [value, label] : twin.options) lists.pair(value, label);
  lists.close();
  if (twin.value) lists.text(*twin.value);
  lists.close();
}

}  // namespace

std::string jsonOf(const Document& document) {
  Lists lists;
  lists.open();
  for (const Document::Entry& entry : document.entries()) lists.pair(entry.path, textOf(entry.value));
  return lists.close().finish();
}

std::string jsonOf(const App& app, const FrameFacts& facts) {
  constexpr std::array kThemes = {"light", "dark", "presenter"};
  const Ui& ui = app.ui();
  Lists lists;
  lists.open().whole(facts.height).raw(exact(roundToDigits(facts.zoom, 6))).whole(facts.isOneColumn ? 1 : 0);
  lists.text(kThemes[static_cast<size_t>(ui.style.theme)]).text(app.state().language());
  lists.text(ui.say("Phasing section"_t))
      .text(ui.say("Third-party notices"_t))
      .text(ui.announcement)
      .whole(facts.cover);
  return lists.close().finish();
}

std::string TwinChanges::toReach(const std::vector<Twin>& twins) {
  static const Twin kPage;
  const bool isShorter = twins.size() < shown_.size();
  bool isShifted = false;  // From the first twin that is out of its old place, all are sent.
  shown_.resize(twins.size());
  Lists lists;
  lists.open().open();
  for (size_t i = 0; i < twins.size(); ++i) {
    const Twin& twin = twins[i];
    const Twin& parent = twin.parent < 0 ? kPage : twins[static_cast<size_t>(twin.parent)];
    const Rect place = placeInParent(twin, parent);
    Twin& shown = shown_[i];
    isShifted |= shown.id != twin.id || shown.parent != twin.parent;
    if (!isShifted && shown.rect == place && hasSameContent(shown, twin)) continue;
    shown = twin;
    shown.rect = place;
    write(lists, shown, parent);
  }
  lists.close();
  if (isShifted || isShorter) {
    lists.open();
    for (const Twin& twin : twins) lists.text(twin.id);
    lists.close();
  }
  return lists.close().finish();
}

}  // namespace phasing
