#include "web/figures/results/tables.h"

#include "core/design/fields.h"
#include "core/design/reader.h"

namespace phasing {

std::vector<Row> designRows(const Design& design, const Units& units) {
  const Document document = documentOf(design);
  const auto numberAt = [&document](const std::string& path) {
    const Value* value = document.find(path);
    const double* number = value != nullptr ? std::get_if<double>(value) : nullptr;
    return number != nullptr ? *number : 0;
  };
  std::vector<Row> rows;
  for (const Stage& stage : design.stages) {
    rows.push_back(
        {design.isCascade ? "Stage {0}"_t(std::to_string(rows.size() + 1)) : "Section"_t, stage.type->label()});
  }
  for (const Field& field : fieldsOf(document).withExtras()) {
    if (field.isGroup && numberAt(field.tolerancePath) > 0) {
      rows.push_back({"Tolerance on “{0}”"_t(field.name), spaced("±", units.show(numberAt(field.tolerancePath)))});
    }
    if (field.isGroup || document.find(field.path) == nullptr) continue;
    Text value = units.show(numberAt(field.path), field.parameter->kind, 6);
    if (const double tolerance = numberAt(field.tolerancePath); tolerance > 0) {
      value = "{0} ± {1}"_symbols(value, units.show(tolerance, field.toleranceKind));
    }
    rows.push_back({field.name, value});
  }
  rows.push_back({"Model"_t, modelName(design)});
  rows.push_back({"Errors"_t, design.distribution == Distribution::normal ? "Normal"_t : "Uniform"_t});
  return rows;
}

float drawTable(Painter& painter, const Text& title, const std::vector<Row>& rows, const Rect& rect,
                const Style& style) {
  constexpr float kGutter = 28;
  const float column = (rect.width - kGutter) / 2;
  const float leading = leadingOf(Face::small) + 3;
  painter.fittedText({rect.x, rect.y, rect.width, 26}, style.say(title), {Face::strong, style.colour(Ink::text)});
  const size_t perColumn = (rows.size() + 1) / 2;
  for (size_t i = 0; i < rows.size(); ++i) {
    const float x = rect.x + (i < perColumn ? 0 : column + kGutter);
    const float y = rect.y + 28 + leading * static_cast<float>(i % perColumn);
    painter.line({x, y}, {x + column, y}, {style.colour(Ink::grid)});
    painter.fittedText({x, y, column * 0.52F, leading}, style.say(rows[i].name),
                       {Face::small, style.colour(Ink::muted)});
    painter.fittedText({x + column * 0.54F, y, column * 0.46F, leading}, style.say(rows[i].value),
                       {Face::small, style.colour(Ink::text), Align::right});
  }
  return 40 + leading * static_cast<float>(perColumn);
}

}  // namespace phasing
