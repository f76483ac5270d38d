// The state in the link, in the browser's storage and in files.
#pragma once

#include <string>
#include <string_view>

#include "web/ui/state/state.h"

namespace phasing {

// On opening: the link's design wins over the last visit's, and that over the paper's example.
// `languages` is the browser's list, with commas between.
void restore(State& state, std::string_view fragment, std::string_view languages);

// When the user changes the address.
void followLink(State& state, std::string_view fragment);

void openFile(State& state, Document document);
void refuseFile(State& state, std::string_view code);

// A link for others leaves out how this user likes to see the page.
std::string sharedFragment(const State& state);

// Writes whatever has changed.
class Keeper {
 public:
  void keep(State& state);

 private:
  std::string address_;
  std::string preferences_;
};

}  // namespace phasing
