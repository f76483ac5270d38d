// The design as the user typed it, what it was understood to be, and its history.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/design/fields.h"
#include "core/design/reader.h"

namespace phasing {

class Model {
 public:
  // The first document, with no history. Every document is held under its usual keys, which the form has fields for.
  void start(const Document& document);

  // Edits in a row with the same `gesture` are one step of the history.
  void replace(Document document, std::string_view gesture = {});
  void apply(const Document& edits);
  void endGesture() { gesture_.clear(); }

  [[nodiscard]] bool canUndo() const { return place_ > 0; }
  [[nodiscard]] bool canRedo() const { return place_ + 1 < history_.size(); }
  void undo();
  void redo();

  [[nodiscard]] const Document& document() const { return history_[place_]; }

  // It changes whenever the document does.
  [[nodiscard]] uint64_t revision() const { return revision_; }

  // What follows stays as it is during a pass over the page, whatever is edited, until this is called.
  void refresh();

  [[nodiscard]] const Fields& fields() const { return fields_; }
  [[nodiscard]] const Reading& reading() const { return reading_; }
  [[nodiscard]] bool isValid() const { return reading_.design.has_value(); }
  [[nodiscard]] const Problem* problemAt(std::string_view path) const;
  [[nodiscard]] std::optional<double> understood(std::string_view path) const;

  // Null where the stage is not a measured one, or its data cannot be read.
  [[nodiscard]] std::shared_ptr<const MeasuredPart> measuredPartAt(const std::string& stagePath) const;

  // The last one that had no problem.
  [[nodiscard]] const std::optional<Design>& design() const { return design_; }
  [[nodiscard]] const Document& validDocument() const { return validDocument_; }

  // design(), with the lengths that were last solved in place of the reader's estimates.
  [[nodiscard]] const std::optional<Design>& shown() const { return shown_; }

  // What solving a design's fields came to: its lengths, or a problem. True where that is news for the next refresh.
  bool noteSolution(const Design& asked, const Result<Design>& solved);

  std::optional<Design> pinned;

 private:
  void noteChange();
  void showSolvedNumbers();

  std::vector<Document> history_{1};
  size_t place_ = 0;
  std::string gesture_;
  uint64_t revision_ = 0;
  bool isFresh_ = false;
  Fields fields_;
  std::vector<std::shared_ptr<const MeasuredPart>> parts_;  // By stage.
  Reading reading_;
  std::optional<Design> design_;
  Document validDocument_;
  std::optional<Design> shown_;
  Design asked_;
  Design solved_;
  std::optional<Problem> failure_;  // Of `asked_`.
};

}  // namespace phasing
