// The state in the link, in the browser's storage and in files.
#pragma once

#include <string>
#include <string_view>

#include "core/design/measured_import.h"
#include "web/ui/state/state.h"

namespace phasing {

// On opening: the link's design wins over the last visit's, and that over the paper's example.
// `languages` is the browser's list, with commas between.
void restore(State& state, std::string_view fragment, std::string_view languages);

// When the user changes the address.
void followLink(State& state, std::string_view fragment);

void openFile(State& state, Document document);

// For the state's file target.
void openMeasuredFiles(State& state, std::span<const SavedFile> files);

void refuseFile(State& state, std::string_view code);

// A link for others leaves out how this user likes to see the page. Empty where the design is too long for one.
std::string sharedFragment(const State& state);

// Writes whatever has changed.
class Keeper {
 public:
  void keep(State& state);

 private:
  void keepDesign(State& state, Document view);

  Document view_;
  uint64_t revision_ = 0;
  std::string stamp_;  // Of a design that is too long for the address.
  std::string preferences_;
};

}  // namespace phasing
