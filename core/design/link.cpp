#include "core/design/link.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "core/base/format.h"
#include "core/base/scanning.h"
#include "core/base/utf8.h"
#include "core/design/editing.h"
#include "core/design/fields.h"
#include "core/design/quantity.h"

namespace phasing {
namespace {

constexpr std::string_view kHexDigits = "0123456789ABCDEFabcdef";
constexpr std::array<std::string_view, 6> kViewKeys = {"tab", "presenter", "lang", "lesson", "units", "kept"};

std::string encoded(std::string_view text) {
  std::string written;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool isAlphabetic = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
    if (isAlphabetic || isDigit(letter) || std::string_view("-._~,/:").find(letter) != kNowhere) {
      written += letter;
    } else {
      written += {'%', kHexDigits[byte / 16], kHexDigits[byte % 16]};
    }
  }
  return written;
}

std::optional<size_t> hexDigitAt(std::string_view text, size_t at) {
  const size_t index = at < text.size() ? kHexDigits.find(text[at]) : kNowhere;
  if (index == kNowhere) return std::nullopt;
  return index < 16 ? index : index - 6;
}

// A % that begins no escape stays, as in a hand-written "0.5%". A + is a form's space, except as a sign.
std::string decoded(std::string_view text) {
  std::string plain;
  for (size_t at = 0; at < text.size(); ++at) {
    const std::optional<size_t> high = hexDigitAt(text, at + 1);
    const std::optional<size_t> low = hexDigitAt(text, at + 2);
    const bool isSignPlace =
        at == 0 || (at >= 2 && (text[at - 1] == 'e' || text[at - 1] == 'E') && isDigit(text[at - 2]));
    if (text[at] == '%' && high && low) {
      plain += static_cast<char>(16 * *high + *low);
      at += 2;
    } else {
      plain += text[at] == '+' && !isSignPlace ? ' ' : text[at];
    }
  }
  return plain;
}

// A number that was written as one comes back as one.
Value valueOf(const std::string& text) {
  const Result<double> number = readQuantity(text, Kind::number);
  return number && exact(*number) == text ? Value(*number) : Value(text);
}

struct Pairs {
  Link link;
  std::string version;
  std::string firstUnreadable;
};

Pairs pairsIn(std::string_view fragment) {
  Pairs pairs;
  while (!fragment.empty()) {
    std::string_view pair = fragment.substr(0, fragment.find('&'));
    fragment.remove_prefix(std::min(fragment.size(), pair.size() + 1));
    if (pair.starts_with("amp;")) pair.remove_prefix(4);  // Copied from a page's source.
    if (pair.empty()) continue;
    const size_t equals = pair.find('=');
    const std::string key = decoded(pair.substr(0, equals));
    const std::string value = equals == kNowhere ? "" : decoded(pair.substr(equals + 1));
    if (equals == kNowhere || key.empty() || !isUtf8(key) || !isUtf8(value)) {
      if (pairs.firstUnreadable.empty()) pairs.firstUnreadable = pair;
    } else if (key == "link") {
      pairs.version = value;
    } else if (std::count(kViewKeys.begin(), kViewKeys.end(), key) > 0) {
      pairs.link.view.set(key, value);
    } else {
      pairs.link.design.set(key, valueOf(value));
    }
  }
  return pairs;
}

// The design's own, or else the one at which the first size that was kept is its example's.
double wavelengthFor(const Document& design, const Fields& fields) {
  if (const double given = wavelengthIn(design); std::isfinite(given)) return given;
  for (const Field& field : fields.all()) {
    const Parameter& parameter = *field.parameter;
    const Result<double> size = readQuantity(design.text(field.path), parameter.kind);
    if (size && *size > 0 && isLength(parameter.kind) && !parameter.isOptional) {
      return kExampleWavelength * *size / parameter.example;
    }
  }
  return kExampleWavelength;
}

void fillFromExamples(Document& design) {
  if (design.entries().empty()) return;
  if (fieldsOf(design).stages.empty()) addStage(design);
  const Fields fields = fieldsOf(design);
  const double wavelength = wavelengthFor(design, fields);
  for (const StageFields& stage : fields.stages) {
    // A stage that has lost even its type cannot be guessed.
    if (fields.isCascade && design.find(stage.path + ".type") == nullptr) design.erase(stage.path);
    for (const Field& field : stage.fields) {
      if (field.parameter->isOptional || design.find(field.path) != nullptr) continue;
      design.set(field.path, exampleValue(*field.parameter, wavelength));
    }
    for (const ListFields& list : stage.lists) {
      for (const Field& field : list.whole.isGroup ? list.members : std::vector{list.whole}) {
        if (field.parameter->isOptional || design.find(field.path) != nullptr) continue;
        design.set(field.path, exampleValue(*field.parameter, wavelength));
      }
    }
  }
  if (fields.needsWavelength && design.find(fields.source.path) == nullptr) {
    design.set(fields.source.path, roundToDigits(wavelength, 4));
  }
  if (design.find("band.to") == nullptr) design.erase("band");
}

}  // namespace

std::string writeLink(const Document& design, const Document& view) {
  const Value* tab = view.find("tab");
  bool owesPromise = tab != nullptr;
  std::string link;
  const auto write = [&](const std::string& key, const Value& value) {
    // The promise of a closing tab comes before the first point at which a cut could leave a working design.
    if (owesPromise && key != "section.type" && key != "section.a") {
      link += "&link=1";
      owesPromise = false;
    }
    link += '&' + encoded(key) + '=' + encoded(textOf(value));
  };
  // What is hardest to guess comes first, so that a cut loses the least.
  const auto rank = [](const std::string& path) {
    if (path == "section.type") return 0;
    if (isAtOrUnder(path, "section") && !stageIndexOf(path)) return 1;
    return path == "wavelength" || path == "frequency" || path == "model" ? 2 : 3;
  };
  for (int turn = 0; turn <= 3; ++turn) {
    for (const Document::Entry& entry : design.entries()) {
      if (rank(entry.path) == turn) write(entry.path, entry.value);
    }
  }
  for (const Document::Entry& entry : view.entries()) {
    if (entry.path != "tab") write(entry.path, entry.value);
  }
  if (tab != nullptr) write("tab", *tab);
  return link.erase(0, 1);
}

Link readLink(std::string_view fragment, std::span<const std::string_view> tabs) {
  if (fragment.starts_with('#')) fragment.remove_prefix(1);
  if (fragment.size() > kLongestLink) {
    return {{}, {}, "This link is longer than {0} characters, so it was not opened."_t(std::to_string(kLongestLink))};
  }
  return readKeptLink(fragment, tabs);
}

Link readKeptLink(std::string_view fragment, std::span<const std::string_view> tabs) {
  // Some mail and chat programs escape the whole of it once more.
  const std::string unescaped = fragment.find('=') == kNowhere ? decoded(fragment) : "";
  if (unescaped.find('=') != kNowhere) fragment = unescaped;
  Pairs pairs = pairsIn(fragment);
  const bool hasPromise = !pairs.version.empty();
  const bool namesTab = pairs.link.view.find("tab") != nullptr;
  const std::string tab = pairs.link.view.text("tab");
  if (hasPromise && pairs.version != "1") {
    pairs.link.damage = "This link is damaged, or comes from a newer version. Check every value."_t;
  } else if (hasPromise && !namesTab) {
    // The last value may have lost digits.
    pairs.link = pairsIn(fragment.substr(0, fragment.rfind('&') + 1)).link;
    pairs.link.damage = "This link was cut off. Missing sizes come from an example: check every value and tolerance."_t;
    fillFromExamples(pairs.link.design);
  } else if (!pairs.firstUnreadable.empty()) {
    pairs.link.damage =
        "This link is damaged at {0}. The rest was kept: check every value."_t(inQuotes(pairs.firstUnreadable));
    if (hasPromise) fillFromExamples(pairs.link.design);
  }
  if (namesTab && std::find(tabs.begin(), tabs.end(), tab) == tabs.end()) {
    pairs.link.view.erase("tab");
    if (pairs.link.damage.empty())
      pairs.link.damage = "This link names no known tab, so it may be cut off. Its design was kept."_t;
  }
  return pairs.link;
}

}  // namespace phasing
