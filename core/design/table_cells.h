// The cells of a line of a table, and the numbers in them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace phasing {

// Trimmed, without their quotes, and with no empty ones at the end. A space as the separator stands for any run of
// them.
std::vector<std::string_view> cellsOf(std::string_view line, char separator);

struct CellNumber {
  double value;
  std::string unit;  // Whatever follows the number, in plain spelling.
};

// In "10,700" and "10.700" the mark may part thousands or decimals. The table's other numbers say which.
class DecimalMarks {
 public:
  void learnFrom(std::string_view cell);

  // Times 10^shift. Nothing where the cell does not begin with a number.
  [[nodiscard]] std::optional<CellNumber> numberIn(std::string_view cell, int shift = 0) const;

 private:
  bool hasPoints_ = false;
  bool hasCommas_ = false;
};

}  // namespace phasing
