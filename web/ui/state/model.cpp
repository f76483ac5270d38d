#include "web/ui/state/model.h"

#include <algorithm>
#include <utility>

#include "core/design/aliases.h"
#include "core/design/measured_part.h"
#include "core/sections/types.h"

namespace phasing {
namespace {

// Measured data may run to megabytes, and each step holds its own.
size_t mostStepsWith(const Document& document) {
  constexpr size_t kMostSteps = 200;
  constexpr size_t kMostBytes = 64'000'000;
  size_t bytes = 1;
  for (const Document::Entry& entry : document.entries()) {
    if (const auto* text = std::get_if<std::string>(&entry.value)) bytes += text->size();
  }
  return std::clamp<size_t>(kMostBytes / bytes, 1, kMostSteps);
}

}  // namespace

void Model::noteChange() {
  isFresh_ = false;
  ++revision_;
}

void Model::start(const Document& document) {
  history_ = {withUsualKeys(document)};
  place_ = 0;
  noteChange();
}

void Model::replace(Document document, std::string_view gesture) {
  document = withUsualKeys(document);
  if (document == this->document()) return;
  const bool continues = !gesture.empty() && gesture == gesture_;
  history_.resize(continues ? place_ : place_ + 1);
  while (!history_.empty() && history_.size() > mostStepsWith(history_.back())) history_.erase(history_.begin());
  place_ = history_.size();
  history_.push_back(std::move(document));
  gesture_ = gesture;
  noteChange();
}

void Model::apply(const Document& edits) {
  Document edited = document();
  edited.merge(edits);
  replace(std::move(edited));
}

void Model::undo() {
  if (canUndo()) --place_;
  endGesture();
  noteChange();
}

void Model::redo() {
  if (canRedo()) ++place_;
  endGesture();
  noteChange();
}

void Model::refresh() {
  if (std::exchange(isFresh_, true)) return;
  fields_ = fieldsOf(document());
  std::vector<std::shared_ptr<const MeasuredPart>> parts(fields_.stages.size());
  for (size_t i = 0; i < parts.size(); ++i) {
    if (fields_.stages[i].type != &measuredType()) continue;
    if (const auto part = phasing::measuredPartAt(document(), fields_.stages[i].path)) parts[i] = *part;
  }
  parts_ = std::move(parts);
  reading_ = read(document());
  if (!isValid()) return;
  shown_ = design_ = reading_.design;
  showSolvedNumbers();
  if (failure_ && design_ == asked_) {
    reading_.problems.push_back(*failure_);
    reading_.design.reset();
  } else {
    validDocument_ = document();
  }
}

void Model::showSolvedNumbers() {
  for (size_t i = 0; i < std::min(shown_->stages.size(), solved_.stages.size()); ++i) {
    Stage& stage = shown_->stages[i];
    const Stage& solved = solved_.stages[i];
    const std::optional<size_t> index = autoIndexOf(stage);
    if (!stage.isAutoPending || solved.type != stage.type || !index || index != autoIndexOf(solved)) continue;
    const Field& field = fields_.stages[i].fields[*index];
    reading_.understood.set(field.path, stage.values[*index] = solved.values[*index]);
    if (stage.hasShareOfAuto) reading_.understood.set(field.tolerancePath, solved.tolerances[*index]);
  }
}

bool Model::noteSolution(const Design& asked, const Result<Design>& solved) {
  if (solved ? !failure_ && (*solved == solved_ || *solved == asked) : failure_ && asked == asked_) return false;
  asked_ = asked;
  failure_ = solved ? std::nullopt : std::optional(solved.problem());
  if (solved) solved_ = *solved;
  isFresh_ = false;
  return true;
}

std::shared_ptr<const MeasuredPart> Model::measuredPartAt(const std::string& stagePath) const {
  return parts_[stageIndexOf(stagePath).value_or(0)];
}

const Problem* Model::problemAt(std::string_view path) const {
  for (const Problem& problem : reading_.problems) {
    if (!path.empty() && problem.field == path) return &problem;
  }
  return nullptr;
}

std::optional<double> Model::understood(std::string_view path) const {
  const Value* value = reading_.understood.find(path);
  const double* number = value != nullptr ? std::get_if<double>(value) : nullptr;
  return number != nullptr ? std::optional(*number) : std::nullopt;
}

}  // namespace phasing
