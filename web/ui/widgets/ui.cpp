#include "web/ui/widgets/ui.h"

#include <algorithm>
#include <utility>

namespace phasing {

Rect Column::take(float height, float gapAfter) {
  const Rect rect = {x, y, width, height};
  y += height + gapAfter;
  return rect;
}

Column Column::part(size_t index, size_t count, float gap) const {
  const float pitch = (width + gap) / static_cast<float>(count);
  return {x + pitch * static_cast<float>(index), pitch - gap, y};
}

void Ui::begin(const Event* event) {
  event_ = event;
  hasHandledEvent_ = false;
  parent_ = -1;
  unnamed_ = 0;
  twins.clear();
  painter.setOpacity(1);
}

void Ui::beginFrame(bool leavesTwinsBare) {
  begin(nullptr);
  areTwinsBare_ = leavesTwinsBare;
  painter.setTarget(ImGui::GetWindowDrawList());
}

void Ui::beginEvent(const Event& event) {
  begin(&event);
  areTwinsBare_ = true;
  painter.setTarget(nullptr);
}

void Ui::endFrame() {
  lastFigures = std::exchange(figures, {});

  // Only now is the height of each card known.
  painter.setTarget(ImGui::GetBackgroundDrawList());
  painter.setOpacity(1);
  for (const Twin& twin : twins) {
    if (!twin.ground) continue;
    painter.box(twin.rect, *twin.ground, 10);
    if (twin.ground->rgb == colour(Ink::card).rgb) painter.outline(twin.rect, colour(Ink::grid), 10, 1);
  }
  painter.setTarget(nullptr);
}

std::string_view Ui::draggedSlider() const {
  return event_ != nullptr && event_->action == "slide" ? event_->id : std::string_view();
}

const Event* Ui::eventFor(std::string_view id, std::string_view action) {
  if (event_ == nullptr || hasHandledEvent_ || event_->id != id || event_->action != action) return nullptr;
  hasHandledEvent_ = true;
  return event_;
}

Twin& Ui::addTwin(const char* tag, std::string_view id, const Rect& rect) {
  Twin& twin = twins.emplace_back();
  twin.tag = tag;
  twin.parent = parent_;
  twin.rect = rect;
  twin.isBare = areTwinsBare_;
  if (twin.isBare) return twin;
  const std::string_view group = parent_ < 0 ? std::string_view() : twins[static_cast<size_t>(parent_)].id;
  twin.id = id.empty() ? std::string(group) + '/' + tag + std::to_string(++unnamed_) : std::string(id);
  return twin;
}

Ui::Touch Ui::item(const std::string& id, const Rect& rect) const {
  if (!painter.shows(rect)) return Touch::none;
  const ImVec2 first = painter.toPixels({rect.x, rect.y});
  const ImVec2 last = painter.toPixels({rect.right(), rect.bottom()});
  ImGui::SetCursorScreenPos(first);
  ImGui::InvisibleButton(id.c_str(), {std::max(1.0F, last.x - first.x), std::max(1.0F, last.y - first.y)});
  if (ImGui::IsItemActive()) return Touch::held;
  return ImGui::IsItemHovered() ? Touch::hovered : Touch::none;
}

Block::Block(Ui& ui, Column& outer, const char* tag, std::string_view id)
    : column(outer), ui_(ui), outer_(outer), index_(ui.twins.size()) {
  ui.addTwin(tag, id, {outer.x, outer.y, outer.width, 0});
  ui.parent_ = static_cast<int>(index_);
  unnamedBefore_ = std::exchange(ui.unnamed_, 0);
}

Block::~Block() {
  twin().rect.height = column.y + padding_ - twin().rect.y;
  outer_.y = twin().rect.bottom() + (twin().ground ? kGapBetweenCards : 0);
  ui_.parent_ = twin().parent;
  ui_.unnamed_ = unnamedBefore_;
}

Block& Block::named(const char* role, const Text& label) {
  twin().with("role", role).with("aria-label", ui_.forTwin(label));
  return *this;
}

Block& Block::asCard(Ink ground, float padding) {
  padding_ = padding > 0 ? padding : ui_.window.x < 400 ? 12.0F : 16.0F;
  twin().ground = ui_.colour(ground);
  column = {column.x + padding_, column.width - 2 * padding_, column.y + padding_};
  return *this;
}

}  // namespace phasing
