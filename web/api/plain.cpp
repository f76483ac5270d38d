#include "web/api/plain.h"

#include <cmath>

namespace phasing::api {

using emscripten::val;

Plain::Plain(std::nullptr_t) : value_(val::null()) {}
Plain::Plain(bool truth) : value_(truth) {}

// Adding 0 turns −0 into 0, as JSON does.
Plain::Plain(double number) : value_(std::isnan(number) ? val::null() : val(number + 0.0)) {}

Plain::Plain(const char* text) : value_(text) {}
Plain::Plain(const std::string& text) : value_(text) {}
Plain::Plain(const Text& text) : value_(text.empty() ? val::null() : val(text.render())) {}

Plain::Plain(const Document& document) : value_(val::null()) {
  const Plain entries = list(document.entries(), [](const Document::Entry& entry) {
    Plain pair(val::array());
    pair.value_.set(0, entry.path);
    pair.value_.set(1, std::visit([](const auto& value) { return Plain(value); }, entry.value).value_);
    return pair;
  });
  value_ = val::module_property("nest")(entries.value_);
}

Plain Plain::object(std::initializer_list<Member> members) { return Plain(val::object()).add(members); }

Plain& Plain::add(std::initializer_list<Member> members) {
  for (const auto& [name, member] : members) value_.set(name, member.value_);
  return *this;
}

Document documentFrom(const val& entries) {
  Document document;
  const int count = entries["length"].as<int>();
  for (int index = 0; index < count; ++index) {
    const val entry = entries[index];
    const val value = entry[1];
    document.set(entry[0].as<std::string>(),
                 value.isNumber() ? Value(value.as<double>()) : Value(value.as<std::string>()));
  }
  return document;
}

}  // namespace phasing::api
